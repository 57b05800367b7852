-- Without the column, an unlisted post would appear in every list and feed, so it becomes a draft.
update posts set published = false, public_from = null where not listed;
update taggings set public_from = (select p.public_from from posts p where p.id = taggings.post_id)
where post_id in (select id from posts where kind = 'POST' and not in_lists);

drop index posts_by_author;
create index posts_by_author on posts (author_id, kind, public_from, id);
drop index posts_by_pin;
create index posts_by_pin on posts (kind, pinned, public_from, id);
drop index posts_in_lists;

alter table posts drop constraint posts_original;
drop index if exists posts_by_original;
alter table posts drop column in_lists;
alter table posts drop column translation_of;
alter table posts drop column listed;
