#> Recorded on MySQL 9.7.4
-- <=> is a unique lookup for a value, but for NULL it may match many rows.
CREATE TABLE device (id INT NOT NULL PRIMARY KEY, serial_no VARCHAR(12) NULL, label VARCHAR(20), UNIQUE KEY uq_serial (serial_no));
INSERT INTO device VALUES (1,'S100','a'),(2,NULL,'b'),(3,'S200','c'),(4,'S300','d'),(5,NULL,'e'),(6,'S400','f'),(7,'S500','g'),(8,'S600','h'),(9,'S700','i');

-- session A
BEGIN;
SELECT * FROM device WHERE serial_no <=> 'S400' FOR UPDATE;
#> plan device const uq_serial
#> row ["6","S400","f"]
#> + A device IX
#> + A device.PRIMARY X,REC_NOT_GAP (6)
#> + A device.uq_serial X,REC_NOT_GAP ('S400', 6)
SELECT * FROM device WHERE serial_no <=> NULL FOR UPDATE;
#> plan device ref uq_serial (Using index condition)
#> row ["2",null,"b"]
#> row ["5",null,"e"]
#> + A device.PRIMARY X,REC_NOT_GAP (2)
#> + A device.PRIMARY X,REC_NOT_GAP (5)
#> + A device.uq_serial X (NULL, 2)
#> + A device.uq_serial X (NULL, 5)
#> + A device.uq_serial X,GAP ('S100', 1)
UPDATE device SET label = 'spare' WHERE id = 9 AND NOT (label <=> 'spare');
#> plan device range PRIMARY (Using where)
#> + A device.PRIMARY X,REC_NOT_GAP (9)
