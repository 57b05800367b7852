drop table password_links;
drop table sessions;
drop table recovery_codes;

alter table authors drop column last_wrong_code_at;
alter table authors drop column wrong_codes;
alter table authors drop column last_code_step;
alter table authors drop column second_factor_secret;
alter table authors drop column credentials_version;
