delete from jobs where kind like 'fediverse-%';

drop table fediverse_blocks;
drop table fediverse_failures;
drop table fediverse_received;
drop table fediverse_tombstones;
drop table fediverse_reactions;
drop table fediverse_answers;
drop table fediverse_replies;
drop table fediverse_followers;
drop table fediverse_actors;
drop table fediverse_keys;
