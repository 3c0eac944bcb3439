#> Recorded on MySQL 9.7.4
-- One prepared update runs with a key that exists and one that does not; its locks outlive DEALLOCATE.
CREATE TABLE shelf (id INT NOT NULL PRIMARY KEY, sku VARCHAR(8) NOT NULL, qty INT NOT NULL, UNIQUE KEY uq_sku (sku));
INSERT INTO shelf VALUES (1,'B-1',5),(2,'D-4',9),(3,'F-2',0),(4,'H-7',3);

-- session A
PREPARE take FROM 'UPDATE shelf SET qty = qty - ? WHERE sku = ?';
BEGIN;
SET @n = 2, @sku = 'D-4';
EXECUTE take USING @n, @sku;
#> + A shelf IX
#> + A shelf.PRIMARY X,REC_NOT_GAP (2)
#> + A shelf.uq_sku X,REC_NOT_GAP ('D-4', 2)
SET @sku = 'G-0';
EXECUTE take USING @n, @sku;
#> + A shelf.uq_sku X,GAP ('H-7', 4)
DEALLOCATE PREPARE take;
SELECT qty FROM shelf WHERE id = 2;
#> plan shelf const PRIMARY
#> row ["7"]
