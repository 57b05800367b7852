-- A deleted comment stays in the table comments, with the status DELETED, until a job erases it.
create table deleted_comments (
    comment_id bigint primary key,
    earlier_status varchar not null,
    deleted_at timestamp with time zone not null,
    constraint deleted_comments_comment foreign key (comment_id) references comments (id) on delete cascade
);

create index deleted_comments_by_date on deleted_comments (deleted_at);

-- A reply moves up a level when its parent is deleted. This row names that parent, so that the reply can move back.
create table moved_replies (
    reply_id bigint primary key,
    parent_id bigint not null,
    constraint moved_replies_reply foreign key (reply_id) references comments (id) on delete cascade,
    constraint moved_replies_parent foreign key (parent_id) references comments (id) on delete cascade
);

create index moved_replies_by_parent on moved_replies (parent_id);

-- The address itself is only in the comment, so that it is erased with the comment.
create table reply_subscribers (
    address_hash varchar primary key,
    confirmed boolean not null,
    -- It is null once the subscriber has stopped the mail.
    confirm_token varchar,
    stop_token varchar not null,
    asked_at timestamp with time zone not null,
    constraint reply_subscribers_confirm_token unique (confirm_token),
    constraint reply_subscribers_stop_token unique (stop_token)
);

create table reply_subscriptions (
    comment_id bigint primary key,
    address_hash varchar not null,
    language varchar not null,
    -- It is true until the comment is first approved.
    held boolean not null,
    created_at timestamp with time zone not null,
    constraint reply_subscriptions_comment foreign key (comment_id) references comments (id) on delete cascade
);

create index reply_subscriptions_by_address on reply_subscriptions (address_hash);

-- A reply that its parent's writer will hear of when it is first approved.
create table unannounced_replies (
    reply_id bigint primary key,
    parent_id bigint not null,
    constraint unannounced_replies_reply foreign key (reply_id) references comments (id) on delete cascade,
    constraint unannounced_replies_parent foreign key (parent_id) references comments (id) on delete cascade
);

create index unannounced_replies_by_parent on unannounced_replies (parent_id);
