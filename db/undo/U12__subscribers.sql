drop table erased_subscribers;
drop table subscribers;
