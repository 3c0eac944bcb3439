#> Recorded on MySQL 9.7.4
-- Two pollers take batches from an outbox, in the lower-case SQL that Knex writes.
create table `outbox` (`id` int unsigned not null auto_increment primary key, `topic` varchar(255) not null, `sent` boolean not null default '0', `tries` int default '0');
alter table `outbox` add index `outbox_sent_index`(`sent`);
insert into `outbox` (`sent`, `topic`) values (true,'a'),(true,'b'),(true,'a'),(true,'c'),(true,'b'),(true,'a'),(true,'c'),(DEFAULT,'a'),(DEFAULT,'b'),(DEFAULT,'c');

-- session A
BEGIN;
select * from `outbox` where `sent` = false order by `id` asc limit 2 for update skip locked;
#> plan outbox ref outbox_sent_index
#> row ["8","a","0","0"]
#> row ["9","b","0","0"]
#> + A outbox IX
#> + A outbox.PRIMARY X,REC_NOT_GAP (8)
#> + A outbox.PRIMARY X,REC_NOT_GAP (9)
#> + A outbox.outbox_sent_index X (0, 8)
#> + A outbox.outbox_sent_index X (0, 9)
update `outbox` set `tries` = `tries` + 1 where `id` in (8, 9);
#> plan outbox range PRIMARY (Using where)
-- session B
BEGIN;
select * from `outbox` where `sent` = false order by `id` asc limit 2 for update skip locked;
#> plan outbox ref outbox_sent_index
#> row ["10","c","0","0"]
#> + B outbox IX
#> + B outbox.PRIMARY X,REC_NOT_GAP (10)
#> + B outbox.outbox_sent_index X (0, 10)
#> + B outbox.outbox_sent_index X,GAP (1, 1)
