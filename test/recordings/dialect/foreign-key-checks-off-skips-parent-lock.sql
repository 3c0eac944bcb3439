#> Recorded on MySQL 9.7.4
-- With foreign key checks off an insert does not lock its parent and a delete does not cascade.
CREATE TABLE band (id INT NOT NULL PRIMARY KEY, name VARCHAR(10));
CREATE TABLE gig (id INT NOT NULL PRIMARY KEY, band_id INT NOT NULL, CONSTRAINT fk_gig_band FOREIGN KEY (band_id) REFERENCES band (id) ON DELETE CASCADE);
INSERT INTO band VALUES (1,'oak'),(2,'pine'),(3,'yew');
INSERT INTO gig VALUES (10,1),(11,2),(12,3);

-- session A
SET foreign_key_checks = 0;
BEGIN;
INSERT INTO gig VALUES (13,1),(14,99);
#> + A gig IX
DELETE FROM band WHERE id = 2;
#> plan band range PRIMARY (Using where)
#> + A band IX
#> + A band.PRIMARY X,REC_NOT_GAP (2)
SET foreign_key_checks = 1;
INSERT INTO gig VALUES (15,3);
#> + A band.PRIMARY S,REC_NOT_GAP (3)
SELECT id FROM gig;
#> plan gig index fk_gig_band (Using index)
#> row ["10"]
#> row ["13"]
#> row ["11"]
#> row ["12"]
#> row ["15"]
#> row ["14"]
