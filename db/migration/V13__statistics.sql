-- Totals only. counted_on is a day in the blog's zone, such as 2025-03-31; backups know no type for dates.
create table daily_totals (
    counted_on varchar primary key,
    views bigint not null,
    visitors bigint not null,
    feed_fetches bigint not null
);

create table daily_post_totals (
    counted_on varchar not null,
    post_id bigint not null,
    views bigint not null,
    visitors bigint not null,
    primary key (counted_on, post_id),
    constraint daily_post_totals_post foreign key (post_id) references posts (id) on delete cascade
);

create index daily_post_totals_by_post on daily_post_totals (post_id, counted_on);

-- A day has a limited number of referrers. Among those with the fewest views, saved_at decides which ones go.
create table daily_referrers (
    counted_on varchar not null,
    site varchar not null,
    views bigint not null,
    saved_at timestamp with time zone not null,
    primary key (counted_on, site)
);

create table daily_post_referrers (
    counted_on varchar not null,
    post_id bigint not null,
    site varchar not null,
    views bigint not null,
    saved_at timestamp with time zone not null,
    primary key (counted_on, post_id, site),
    constraint daily_post_referrers_post foreign key (post_id) references posts (id) on delete cascade
);

create index daily_post_referrers_by_post on daily_post_referrers (post_id, counted_on);
