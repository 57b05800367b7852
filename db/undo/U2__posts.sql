drop table redirects;
drop table revisions;
drop table comments;
drop table taggings;
drop table tags;
drop table post_bodies;
drop table posts;
