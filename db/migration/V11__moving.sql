-- A row now outlives its post, so that a post that was deleted for good does not come back.
-- The table is made anew, because H2 and PostgreSQL give its primary key different names.
create table imported_posts_before as select * from imported_posts;
drop table imported_posts;

create table imported_posts (
    source_key varchar primary key,
    spare_key varchar not null,
    post_id bigint,
    post_version integer not null,
    digest varchar not null,
    constraint imported_posts_once unique (post_id),
    constraint imported_posts_post foreign key (post_id) references posts (id) on delete set null
);

create index imported_posts_by_spare_key on imported_posts (spare_key);

insert into imported_posts (source_key, spare_key, post_id, post_version, digest)
select source_key, spare_key, post_id, post_version, digest from imported_posts_before;
drop table imported_posts_before;

-- Where the file of a previewed import waits, and its options, as JSON.
alter table import_jobs add column upload varchar default '' not null;

-- The addresses that readers asked for and got 404.
create table missing_addresses (
    source varchar primary key,
    requests bigint not null,
    asked_at timestamp with time zone not null
);
