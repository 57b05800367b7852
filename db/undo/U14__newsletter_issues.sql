drop table newsletter_minutes;
drop table newsletter_deliveries;
drop table newsletter_issues;
