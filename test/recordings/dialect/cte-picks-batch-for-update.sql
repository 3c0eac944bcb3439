#> Recorded on MySQL 9.7.4
-- A CTE with a limit picks a batch and the UPDATE joins to it; a locking clause outside a CTE does not reach into it.
CREATE TABLE export_job (id INT NOT NULL PRIMARY KEY, state VARCHAR(8) NOT NULL, owner VARCHAR(8));
INSERT INTO export_job VALUES (1,'done','w1'),(2,'new',NULL),(3,'done','w2'),(4,'new',NULL),(5,'new',NULL),(6,'new',NULL),(7,'new',NULL),(8,'new',NULL),(9,'new',NULL),(10,'new',NULL);

-- session A
BEGIN;
WITH latest AS (SELECT id, state FROM export_job WHERE id >= 9) SELECT * FROM latest FOR UPDATE;
#> row ["9","new"]
#> row ["10","new"]
WITH batch AS (SELECT id FROM export_job WHERE state = 'new' ORDER BY id LIMIT 2)
UPDATE export_job j JOIN batch b ON b.id = j.id SET j.state = 'running', j.owner = 'w3';
#> + A export_job IS
#> + A export_job IX
#> + A export_job.PRIMARY S (1)
#> + A export_job.PRIMARY S (2)
#> + A export_job.PRIMARY S (3)
#> + A export_job.PRIMARY S (4)
#> + A export_job.PRIMARY X,REC_NOT_GAP (2)
#> + A export_job.PRIMARY X,REC_NOT_GAP (4)
SELECT id FROM export_job WHERE owner = 'w3';
#> plan export_job ALL (Using where)
#> row ["2"]
#> row ["4"]
