#> Recorded on MySQL 9.7.4
-- A cast constant is still a key lookup; a cast column is not.
CREATE TABLE parcel (id BIGINT UNSIGNED NOT NULL PRIMARY KEY, ref VARCHAR(12) NOT NULL, sent_at DATETIME NOT NULL, grams INT, UNIQUE KEY uq_ref (ref), KEY ix_sent (sent_at));
INSERT INTO parcel VALUES (1,'7001','2024-04-01 09:00:00',100),(2,'7002','2024-04-01 15:00:00',250),(3,'7010','2024-04-02 08:00:00',90),(4,'7025','2024-04-03 12:00:00',400);

-- session A
BEGIN;
UPDATE parcel SET grams = CAST('260' AS SIGNED) WHERE ref = CAST(7002 AS CHAR);
#> plan parcel range uq_ref (Using where)
#> + A parcel IX
#> + A parcel.PRIMARY X,REC_NOT_GAP (2)
#> + A parcel.uq_ref X,REC_NOT_GAP ('7002', 2)
SELECT ref, CAST(grams / 1000 AS DECIMAL(6,2)) FROM parcel WHERE id = CAST('4' AS UNSIGNED) FOR UPDATE;
#> plan parcel const PRIMARY
#> row ["7025","0.40"]
#> + A parcel.PRIMARY X,REC_NOT_GAP (4)
SELECT id, grams FROM parcel WHERE CAST(sent_at AS DATE) = '2024-04-02' FOR SHARE;
#> plan parcel ALL (Using where)
#> row ["3","90"]
#> + A parcel.PRIMARY S (1)
#> + A parcel.PRIMARY S (3)
#> + A parcel.PRIMARY S (supremum pseudo-record)
#> + A parcel.PRIMARY S,GAP (2)
#> + A parcel.PRIMARY S,GAP (4)
