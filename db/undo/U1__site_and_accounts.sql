drop table changes;
drop table change_counter;
drop table app_passwords;
drop table authors;
drop table settings;
