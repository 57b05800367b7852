drop table unannounced_replies;
drop table reply_subscriptions;
drop table reply_subscribers;
drop table moved_replies;
drop table deleted_comments;

-- The earlier schema cannot keep a deleted comment. The replies to these have already moved up a level.
delete from comments where status = 'DELETED';

delete from jobs where kind in ('reply-mail', 'expire-reply-subscriptions', 'erase-comments');
