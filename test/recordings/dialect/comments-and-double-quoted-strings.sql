#> Recorded on MySQL 9.7.4
-- Hand-written statements with all three kinds of comment, and strings in double quotes.
create table page (
  id int not null primary key, -- assigned by the editor
  slug varchar(40) not null comment "part of the address",
  title varchar(80) not null default "", # shown in menus
  unique key by_slug (slug)
);
insert into page values (1,"about","About us"),(2,"faq","What's what"),(3,"jobs","Join -- today"),(4,"terms","The ""small"" print");

-- session A
begin work;
select id, title /* not the body, which is large */
  from page -- one row at most
 where slug = "terms" # from the router
   for update;
#> plan page const by_slug
#> row ["4","The \"small\" print"]
#> + A page IX
#> + A page.PRIMARY X,REC_NOT_GAP (4)
#> + A page.by_slug X,REC_NOT_GAP ('terms', 4)
/* editor: save */ update page set title = "Q&A /* new */ #1" where slug = "faq";
#> + A page.PRIMARY X,REC_NOT_GAP (2)
#> + A page.by_slug X,REC_NOT_GAP ('faq', 2)
delete from page where slug = "it\'s-gone" /* or slug = "jobs" */;
#> plan page range by_slug (Using where)
#> + A page.by_slug X,GAP ('jobs', 3)
select title from page where id = 2;
#> plan page const PRIMARY
#> row ["Q&A /* new */ #1"]
