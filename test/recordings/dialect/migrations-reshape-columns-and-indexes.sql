#> Recorded on MySQL 9.7.4
-- The schema is the sum of its migrations: columns and indexes are added, renamed, retyped and dropped.
CREATE TABLE author (id INT NOT NULL AUTO_INCREMENT PRIMARY KEY, mail VARCHAR(40), fax VARCHAR(20), org VARCHAR(5), KEY ix_mail (mail), KEY ix_org_fax (org, fax));
INSERT INTO author (mail, fax, org) VALUES ('a@example.com','1','10'),('b@example.com','2','9'),('c@example.com',NULL,'10'),('d@example.com',NULL,'30'),('e@example.com','5','40'),('f@example.com','6','50');
ALTER TABLE author ADD COLUMN active TINYINT(1) NOT NULL DEFAULT 1 AFTER id;
ALTER TABLE author CHANGE mail email VARCHAR(120) NOT NULL;
ALTER TABLE author DROP INDEX ix_mail, ADD UNIQUE INDEX uq_email (email);
ALTER TABLE author DROP COLUMN fax;
ALTER TABLE author MODIFY org INT NOT NULL;
ALTER TABLE author RENAME COLUMN org TO org_id, RENAME INDEX ix_org_fax TO ix_org;

-- session A
BEGIN;
SELECT * FROM author WHERE email = 'e@example.com' FOR UPDATE;
#> plan author const uq_email
#> row ["5","1","e@example.com","40"]
#> + A author IX
#> + A author.PRIMARY X,REC_NOT_GAP (5)
#> + A author.uq_email X,REC_NOT_GAP ('e@example.com', 5)
UPDATE author SET active = 0 WHERE org_id = 9;
#> plan author range ix_org (Using where)
#> + A author.PRIMARY X,REC_NOT_GAP (2)
#> + A author.ix_org X (9, 2)
#> + A author.ix_org X,GAP (10, 1)
