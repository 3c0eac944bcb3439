#> Recorded on MySQL 9.7.4
-- SQLAlchemy's with_for_update(of=...) locks the invoice and leaves the joined client free.
CREATE TABLE client (
	id INTEGER NOT NULL AUTO_INCREMENT,
	name VARCHAR(50) NOT NULL,
	PRIMARY KEY (id)
);
CREATE TABLE invoice (id INTEGER NOT NULL AUTO_INCREMENT, client_id INTEGER NOT NULL, total NUMERIC(10, 2), paid BOOL NOT NULL, PRIMARY KEY (id), FOREIGN KEY(client_id) REFERENCES client (id));
INSERT INTO client (name) VALUES ('Abel'),('Bryn'),('Cato');
INSERT INTO invoice (client_id, total, paid) VALUES (1,10,1),(2,45.5,0),(2,12,0),(3,99,0);

-- session A
SET AUTOCOMMIT = 0;
SELECT invoice.id AS invoice_id, invoice.total AS invoice_total, client_1.name AS client_1_name
FROM invoice INNER JOIN client AS client_1 ON client_1.id = invoice.client_id
WHERE invoice.id = 2 AND invoice.paid = false
 LIMIT 1 FOR UPDATE OF invoice;
#> plan invoice const PRIMARY
#> plan client_1 const PRIMARY
#> row ["2","45.50","Bryn"]
#> + A invoice IX
#> + A invoice.PRIMARY X,REC_NOT_GAP (2)
UPDATE invoice SET paid=1 WHERE invoice.id = 2;
#> plan invoice range PRIMARY (Using where)
-- session B
SET AUTOCOMMIT = 0;
UPDATE client SET name='Brynn' WHERE client.id = 2;
#> plan client range PRIMARY (Using where)
#> + B client IX
#> + B client.PRIMARY X,REC_NOT_GAP (2)
