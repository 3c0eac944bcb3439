#> Recorded on MySQL 9.7.4
-- Hibernate locks an entity by its natural key and flushes it with a version check; a stale writer waits, then matches nothing.
create table wallet (id bigint not null, balance decimal(12,2) not null, iban varchar(34) not null, version integer not null, primary key (id)) engine=InnoDB;
alter table wallet add constraint UK7r2kq0wallet unique (iban);
insert into wallet (balance,iban,version,id) values (120.00,'DE01',0,1),(80.50,'DE07',3,2),(0.00,'FR02',1,51),(999.99,'NL04',0,52);

-- session A
begin;
select w1_0.id,w1_0.balance,w1_0.iban,w1_0.version from wallet w1_0 where w1_0.iban='DE07' for update;
#> plan w1_0 const UK7r2kq0wallet
#> row ["2","80.50","DE07","3"]
#> + A wallet IX
#> + A wallet.PRIMARY X,REC_NOT_GAP (2)
#> + A wallet.UK7r2kq0wallet X,REC_NOT_GAP ('DE07', 2)
update wallet set balance=60.50,iban='DE07',version=4 where id=2 and version=3;
#> plan wallet range PRIMARY (Using where)
-- session B
begin;
update wallet w1_0 set w1_0.balance=(w1_0.balance+5),w1_0.version=(w1_0.version+1) where w1_0.id=2 and w1_0.version=3;
#> plan w1_0 range PRIMARY (Using where)
#> waits
#> + B wallet IX
#> + B wallet.PRIMARY X,REC_NOT_GAP (2) WAITING
-- session A
commit;
#> B resumes: ok
#> - A wallet IX
#> - A wallet.PRIMARY X,REC_NOT_GAP (2)
#> - A wallet.UK7r2kq0wallet X,REC_NOT_GAP ('DE07', 2)
#> - B wallet.PRIMARY X,REC_NOT_GAP (2) WAITING
#> + B wallet.PRIMARY X,REC_NOT_GAP (2)
-- session B
select wallet0_.id as id1_0_0_, wallet0_.version as version4_0_0_ from wallet wallet0_ where wallet0_.id=2 lock in share mode;
#> plan wallet0_ const PRIMARY
#> row ["2","4"]
