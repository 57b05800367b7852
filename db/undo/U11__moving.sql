drop table missing_addresses;

update import_jobs set state = 'DONE' where state = 'PREVIEW';
alter table import_jobs drop column upload;

create table imported_posts_before as select * from imported_posts where post_id is not null;
drop table imported_posts;

create table imported_posts (
    post_id bigint primary key,
    source_key varchar not null,
    spare_key varchar not null,
    post_version integer not null,
    digest varchar not null,
    constraint imported_posts_key unique (source_key),
    constraint imported_posts_post foreign key (post_id) references posts (id) on delete cascade
);

create index imported_posts_by_spare_key on imported_posts (spare_key);

insert into imported_posts (post_id, source_key, spare_key, post_version, digest)
select post_id, source_key, spare_key, post_version, digest from imported_posts_before;
drop table imported_posts_before;
