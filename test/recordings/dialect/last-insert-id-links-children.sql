#> Recorded on MySQL 9.7.4
-- LAST_INSERT_ID() carries a new parent's key to its children, and returns a counter's new value.
CREATE TABLE counter (name VARCHAR(12) NOT NULL PRIMARY KEY, n INT NOT NULL);
CREATE TABLE receipt (id INT NOT NULL AUTO_INCREMENT PRIMARY KEY, serial_no INT NOT NULL);
CREATE TABLE receipt_line (receipt_id INT NOT NULL, line_no INT NOT NULL, cents INT, PRIMARY KEY (receipt_id, line_no), FOREIGN KEY (receipt_id) REFERENCES receipt (id));
INSERT INTO counter VALUES ('receipt',902),('refund',17);
INSERT INTO receipt (serial_no) VALUES (901),(902);
INSERT INTO receipt_line VALUES (1,1,300),(2,1,150);

-- session A
BEGIN;
UPDATE counter SET n = LAST_INSERT_ID(n + 1) WHERE name = 'receipt';
#> plan counter range PRIMARY (Using where)
#> + A counter IX
#> + A counter.PRIMARY X,REC_NOT_GAP ('receipt')
INSERT INTO receipt (serial_no) VALUES (LAST_INSERT_ID());
#> + A receipt IX
INSERT INTO receipt_line VALUES (LAST_INSERT_ID(),1,80),(LAST_INSERT_ID(),2,20);
#> + A receipt.PRIMARY X,REC_NOT_GAP (3)
#> + A receipt_line IX
SELECT id, serial_no FROM receipt WHERE id = LAST_INSERT_ID() FOR UPDATE;
#> plan receipt const PRIMARY
#> row ["3","903"]
