#> Recorded on MySQL 9.7.4
-- INSERT ... SET adds a row; the same form with IGNORE waits for it on the unique key.
CREATE TABLE subscriber (id INT NOT NULL AUTO_INCREMENT PRIMARY KEY, list_id INT NOT NULL, address VARCHAR(60) NOT NULL, confirmed TINYINT NOT NULL DEFAULT 0, UNIQUE KEY uq_list_address (list_id, address));
INSERT INTO subscriber SET list_id = 1, address = 'ann@example.org';
INSERT INTO subscriber SET list_id = 1, address = 'zed@example.org', confirmed = 1;
INSERT INTO subscriber SET list_id = 2, address = 'ann@example.org';

-- session A
BEGIN;
INSERT INTO subscriber SET address = LOWER('Max@Example.org'), list_id = 1;
#> + A subscriber IX
-- session B
BEGIN;
INSERT IGNORE INTO subscriber SET list_id = 1, address = 'max@example.org', confirmed = DEFAULT;
#> waits
#> + A subscriber.uq_list_address X,REC_NOT_GAP (1, 'max@example.org', 4)
#> + B subscriber IX
#> + B subscriber.uq_list_address S (1, 'max@example.org', 4) WAITING
-- session A
COMMIT;
#> B resumes: ok
#> - A subscriber IX
#> - A subscriber.uq_list_address X,REC_NOT_GAP (1, 'max@example.org', 4)
#> - B subscriber.uq_list_address S (1, 'max@example.org', 4) WAITING
#> + B subscriber.PRIMARY X (supremum pseudo-record)
#> + B subscriber.uq_list_address S (1, 'max@example.org', 4)
