-- Work that one node does for all. Whoever moves a lapsed expires_at forward has the work until then.
create table leases (
    name varchar primary key,
    expires_at timestamp with time zone not null
);

insert into leases (name, expires_at) values ('backup', timestamp with time zone '2000-01-01 00:00:00+00:00');
