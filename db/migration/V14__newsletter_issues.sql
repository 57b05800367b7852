-- A post that was mailed to the subscribers, or is going to be.
create table newsletter_issues (
    post_id bigint primary key,
    state varchar not null,
    with_delay boolean not null,
    -- Signs the token by which a bounce is recognised.
    secret varchar not null,
    -- When there is next something to send.
    due_at timestamp with time zone,
    started_at timestamp with time zone,
    finished_at timestamp with time zone,
    -- Names the one pass of a sender that may send it now.
    pass_id varchar,
    -- The issue goes to subscribers up to the last id. Those up to the queued id have been given a delivery.
    last_subscriber_id bigint default 0 not null,
    queued_subscriber_id bigint default 0 not null,
    recipients integer default 0 not null,
    sent integer default 0 not null,
    failed integer default 0 not null,
    unsubscribed integer default 0 not null,
    problem varchar,
    problem_detail varchar default '' not null,
    constraint newsletter_issues_post foreign key (post_id) references posts (id) on delete cascade
);

create index newsletter_issues_by_state on newsletter_issues (state, due_at);

-- A message that waits or, without a due time, has failed. The row of a message that was sent is deleted.
create table newsletter_deliveries (
    post_id bigint not null,
    subscriber_id bigint not null,
    attempts integer not null,
    due_at timestamp with time zone,
    primary key (post_id, subscriber_id),
    constraint newsletter_deliveries_issue foreign key (post_id) references newsletter_issues (post_id) on delete cascade
);

-- How many messages were sent in each minute of the last hour, for the hourly cap.
create table newsletter_minutes (
    epoch_minute bigint primary key,
    messages integer not null
);
