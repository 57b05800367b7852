drop table import_jobs;
drop table imported_files;
drop table imported_comments;
drop table imported_posts;
