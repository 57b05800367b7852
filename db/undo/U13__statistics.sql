drop table daily_post_referrers;
drop table daily_referrers;
drop table daily_post_totals;
drop table daily_totals;
