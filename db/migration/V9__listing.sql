alter table posts add column listed boolean default true not null;
alter table posts add column translation_of bigint;
-- True for a listed post that is no translation. It is a column of its own, so that a list stays one index range.
alter table posts add column in_lists boolean default true not null;

create index posts_by_original on posts (translation_of);
alter table posts add constraint posts_original foreign key (translation_of) references posts (id) on delete set null;

create index posts_in_lists on posts (kind, in_lists, public_from, id);
drop index posts_by_pin;
create index posts_by_pin on posts (kind, in_lists, pinned, public_from, id);
drop index posts_by_author;
create index posts_by_author on posts (author_id, kind, in_lists, public_from, id);
