#> Recorded on MySQL 9.7.4
-- A MyISAM table takes no row locks and ignores the rollback, while the InnoDB rows copied into it are locked.
CREATE TABLE product (id INT NOT NULL PRIMARY KEY, name VARCHAR(12), stock INT NOT NULL) ENGINE=InnoDB;
CREATE TABLE search_text (product_id INT NOT NULL PRIMARY KEY, words VARCHAR(40)) ENGINE=MyISAM;
INSERT INTO product VALUES (1,'lamp',4),(2,'desk',1),(3,'sofa',0),(4,'rug',7);
INSERT INTO search_text VALUES (1,'lamp'),(2,'desk');

-- session A
BEGIN;
INSERT INTO search_text SELECT id, name FROM product WHERE id = 3;
#> plan search_text ALL
#> plan product const PRIMARY
#> + A product IS
#> + A product.PRIMARY S,REC_NOT_GAP (3)
ROLLBACK;
#> - A product IS
#> - A product.PRIMARY S,REC_NOT_GAP (3)
BEGIN;
SELECT s.words, p.stock FROM search_text s JOIN product p ON p.id = s.product_id WHERE s.product_id = 3 FOR SHARE;
#> plan (no matching row in const table)
#> row ["sofa","0"]
#> + A product IS
#> + A product.PRIMARY S,REC_NOT_GAP (3)
-- session B
BEGIN;
UPDATE search_text SET words = 'sofa couch' WHERE product_id = 3;
#> plan search_text range PRIMARY (Using where)
