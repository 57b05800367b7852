alter table outbox drop column headers;
alter table outbox add column attempts integer default 0 not null;
alter table outbox add column due_at timestamp with time zone default current_timestamp not null;
create index outbox_by_due on outbox (due_at);

create table leases (
    name varchar primary key,
    expires_at timestamp with time zone not null
);

insert into leases (name, expires_at)
select 'backup', coalesce(max(due_at), timestamp with time zone '2000-01-01 00:00:00+00:00')
from jobs where kind = 'daily-backup';

drop table jobs;
