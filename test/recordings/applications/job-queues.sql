#> Recorded on MySQL 9.7.4
CREATE TABLE job (id BIGINT UNSIGNED AUTO_INCREMENT PRIMARY KEY, queue VARCHAR(20) NOT NULL, prio INT NOT NULL DEFAULT 0, run_at DATETIME NOT NULL, locked_at DATETIME, owner CHAR(36), tries TINYINT UNSIGNED NOT NULL DEFAULT 0, KEY ix_queue (queue), KEY ix_prio (prio, run_at), KEY ix_owner (owner));
INSERT INTO job (queue, prio, run_at, locked_at, owner) VALUES ('mail',0,'2024-01-01',NULL,NULL),('mail',1,'2024-01-02','2024-01-03','w1'),('sms',0,'2024-01-03',NULL,NULL),('mail',0,'2024-01-04',NULL,NULL),('sms',2,'2024-01-05','2024-01-01','w2'),('push',0,'2030-01-01',NULL,NULL);
CREATE TABLE line (id INT PRIMARY KEY, job_id BIGINT UNSIGNED, cents INT NOT NULL, KEY (job_id));
INSERT INTO line VALUES (1,1,5),(2,1,6),(3,2,7),(4,4,1),(5,4,2),(6,4,3),(7,5,9),(8,NULL,9);

-- session A
BEGIN;
UPDATE job SET locked_at = '2024-02-01', owner = 'w3' WHERE (run_at <= '2024-02-01' AND (locked_at IS NULL OR locked_at < '2024-01-02') OR owner = 'w3') ORDER BY prio ASC, run_at ASC LIMIT 1;
#> plan job index PRIMARY (Using where; Using filesort)
#> + A job IX
#> + A job.PRIMARY X (1)
#> + A job.PRIMARY X (2)
#> + A job.PRIMARY X (3)
#> + A job.PRIMARY X (4)
#> + A job.PRIMARY X (5)
#> + A job.PRIMARY X (6)
#> + A job.PRIMARY X (supremum pseudo-record)
SELECT id FROM job WHERE owner = 'w3' FOR UPDATE;
#> plan job ref ix_owner (Using where; Using index)
#> row ["1"]
#> + A job.ix_owner X (supremum pseudo-record)
#> + A job.ix_owner X,GAP ('w3                                  ', 1)
#> + A job.ix_owner X,REC_NOT_GAP ('w3                                  ', 1)
ROLLBACK;
#> - A job IX
#> - A job.PRIMARY X (1)
#> - A job.PRIMARY X (2)
#> - A job.PRIMARY X (3)
#> - A job.PRIMARY X (4)
#> - A job.PRIMARY X (5)
#> - A job.PRIMARY X (6)
#> - A job.PRIMARY X (supremum pseudo-record)
#> - A job.ix_owner X (supremum pseudo-record)
#> - A job.ix_owner X,GAP ('w3                                  ', 1)
#> - A job.ix_owner X,REC_NOT_GAP ('w3                                  ', 1)
BEGIN;
SELECT * FROM job WHERE queue = 'mail' AND ((locked_at IS NULL AND run_at <= '2024-02-01') OR (locked_at <= '2024-01-01')) ORDER BY id ASC LIMIT 1 FOR UPDATE SKIP LOCKED;
#> plan job ref ix_queue (Using where)
#> row ["1","mail","0","2024-01-01 00:00:00",null,null,"0"]
#> + A job IX
#> + A job.PRIMARY X,REC_NOT_GAP (1)
#> + A job.ix_queue X ('mail', 1)
ROLLBACK;
#> - A job IX
#> - A job.PRIMARY X,REC_NOT_GAP (1)
#> - A job.ix_queue X ('mail', 1)
BEGIN;
UPDATE job SET owner = 'w3' WHERE owner IS NULL ORDER BY prio LIMIT 2;
#> plan job range ix_owner (Using where; Using filesort)
#> + A job IX
#> + A job.PRIMARY X,REC_NOT_GAP (1)
#> + A job.PRIMARY X,REC_NOT_GAP (3)
#> + A job.PRIMARY X,REC_NOT_GAP (4)
#> + A job.PRIMARY X,REC_NOT_GAP (6)
#> + A job.ix_owner X (NULL, 1)
#> + A job.ix_owner X (NULL, 3)
#> + A job.ix_owner X (NULL, 4)
#> + A job.ix_owner X (NULL, 6)
#> + A job.ix_owner X,GAP ('w1                                  ', 2)
SELECT id FROM job WHERE owner = 'w3';
#> plan job ref ix_owner (Using where; Using index)
#> row ["1"]
#> row ["3"]
ROLLBACK;
#> - A job IX
#> - A job.PRIMARY X,REC_NOT_GAP (1)
#> - A job.PRIMARY X,REC_NOT_GAP (3)
#> - A job.PRIMARY X,REC_NOT_GAP (4)
#> - A job.PRIMARY X,REC_NOT_GAP (6)
#> - A job.ix_owner X (NULL, 1)
#> - A job.ix_owner X (NULL, 3)
#> - A job.ix_owner X (NULL, 4)
#> - A job.ix_owner X (NULL, 6)
#> - A job.ix_owner X,GAP ('w1                                  ', 2)
BEGIN;
UPDATE job SET owner = 'w3' ORDER BY tries LIMIT 2;
#> plan job index PRIMARY (Using filesort)
#> + A job IX
#> + A job.PRIMARY X (1)
#> + A job.PRIMARY X (2)
#> + A job.PRIMARY X (3)
#> + A job.PRIMARY X (4)
#> + A job.PRIMARY X (5)
#> + A job.PRIMARY X (6)
#> + A job.PRIMARY X (supremum pseudo-record)
SELECT id FROM job WHERE owner = 'w3';
#> plan job ref ix_owner (Using where; Using index)
#> row ["1"]
#> row ["2"]
ROLLBACK;
#> - A job IX
#> - A job.PRIMARY X (1)
#> - A job.PRIMARY X (2)
#> - A job.PRIMARY X (3)
#> - A job.PRIMARY X (4)
#> - A job.PRIMARY X (5)
#> - A job.PRIMARY X (6)
#> - A job.PRIMARY X (supremum pseudo-record)
BEGIN;
SELECT id FROM job WHERE queue IN ('mail', 'sms') ORDER BY tries DESC LIMIT 3 FOR UPDATE;
#> plan job range ix_queue (Using index condition; Using filesort)
#> row ["1"]
#> row ["2"]
#> row ["4"]
#> + A job IX
#> + A job.PRIMARY X,REC_NOT_GAP (1)
#> + A job.PRIMARY X,REC_NOT_GAP (2)
#> + A job.PRIMARY X,REC_NOT_GAP (3)
#> + A job.PRIMARY X,REC_NOT_GAP (4)
#> + A job.PRIMARY X,REC_NOT_GAP (5)
#> + A job.ix_queue X ('mail', 1)
#> + A job.ix_queue X ('mail', 2)
#> + A job.ix_queue X ('mail', 4)
#> + A job.ix_queue X ('sms', 3)
#> + A job.ix_queue X ('sms', 5)
#> + A job.ix_queue X (supremum pseudo-record)
#> + A job.ix_queue X,GAP ('push', 6)
ROLLBACK;
#> - A job IX
#> - A job.PRIMARY X,REC_NOT_GAP (1)
#> - A job.PRIMARY X,REC_NOT_GAP (2)
#> - A job.PRIMARY X,REC_NOT_GAP (3)
#> - A job.PRIMARY X,REC_NOT_GAP (4)
#> - A job.PRIMARY X,REC_NOT_GAP (5)
#> - A job.ix_queue X ('mail', 1)
#> - A job.ix_queue X ('mail', 2)
#> - A job.ix_queue X ('mail', 4)
#> - A job.ix_queue X ('sms', 3)
#> - A job.ix_queue X ('sms', 5)
#> - A job.ix_queue X (supremum pseudo-record)
#> - A job.ix_queue X,GAP ('push', 6)
BEGIN;
UPDATE job j JOIN (SELECT id FROM job WHERE owner IS NULL ORDER BY id LIMIT 2 FOR UPDATE SKIP LOCKED) n USING (id) SET j.owner = 'w3';
#> plan <derived2> ALL
#> plan j eq_ref PRIMARY
#> plan job ref ix_owner (Using where; Using index)
#> + A job IX
#> + A job.PRIMARY X,REC_NOT_GAP (1)
#> + A job.PRIMARY X,REC_NOT_GAP (3)
#> + A job.ix_owner X (NULL, 1)
#> + A job.ix_owner X (NULL, 3)
ROLLBACK;
#> - A job IX
#> - A job.PRIMARY X,REC_NOT_GAP (1)
#> - A job.PRIMARY X,REC_NOT_GAP (3)
#> - A job.ix_owner X (NULL, 1)
#> - A job.ix_owner X (NULL, 3)
BEGIN;
UPDATE job j JOIN (SELECT MIN(id) AS id FROM job WHERE owner IS NULL GROUP BY queue) n ON n.id = j.id SET j.owner = 'w3';
#> plan <derived2> ALL (Using where)
#> plan j eq_ref PRIMARY
#> plan job ref ix_owner (Using where; Using temporary)
#> + A job IS
#> + A job IX
#> + A job.PRIMARY S,REC_NOT_GAP (1)
#> + A job.PRIMARY S,REC_NOT_GAP (3)
#> + A job.PRIMARY S,REC_NOT_GAP (4)
#> + A job.PRIMARY S,REC_NOT_GAP (6)
#> + A job.PRIMARY X,REC_NOT_GAP (1)
#> + A job.PRIMARY X,REC_NOT_GAP (3)
#> + A job.PRIMARY X,REC_NOT_GAP (6)
#> + A job.ix_owner S (NULL, 1)
#> + A job.ix_owner S (NULL, 3)
#> + A job.ix_owner S (NULL, 4)
#> + A job.ix_owner S (NULL, 6)
#> + A job.ix_owner S,GAP ('w1                                  ', 2)
ROLLBACK;
#> - A job IS
#> - A job IX
#> - A job.PRIMARY S,REC_NOT_GAP (1)
#> - A job.PRIMARY S,REC_NOT_GAP (3)
#> - A job.PRIMARY S,REC_NOT_GAP (4)
#> - A job.PRIMARY S,REC_NOT_GAP (6)
#> - A job.PRIMARY X,REC_NOT_GAP (1)
#> - A job.PRIMARY X,REC_NOT_GAP (3)
#> - A job.PRIMARY X,REC_NOT_GAP (6)
#> - A job.ix_owner S (NULL, 1)
#> - A job.ix_owner S (NULL, 3)
#> - A job.ix_owner S (NULL, 4)
#> - A job.ix_owner S (NULL, 6)
#> - A job.ix_owner S,GAP ('w1                                  ', 2)
BEGIN;
UPDATE job j JOIN (SELECT job_id, SUM(cents) s FROM line GROUP BY job_id) n ON n.job_id = j.id SET j.prio = n.s;
#> plan j ALL
#> plan <derived2> ref <auto_key0>
#> plan line index job_id
#> + A job IX
#> + A job.PRIMARY X (1)
#> + A job.PRIMARY X (2)
#> + A job.PRIMARY X (3)
#> + A job.PRIMARY X (4)
#> + A job.PRIMARY X (5)
#> + A job.PRIMARY X (6)
#> + A job.PRIMARY X (supremum pseudo-record)
#> + A line IS
#> + A line.PRIMARY S,REC_NOT_GAP (1)
#> + A line.PRIMARY S,REC_NOT_GAP (2)
#> + A line.PRIMARY S,REC_NOT_GAP (3)
#> + A line.PRIMARY S,REC_NOT_GAP (4)
#> + A line.PRIMARY S,REC_NOT_GAP (5)
#> + A line.PRIMARY S,REC_NOT_GAP (6)
#> + A line.PRIMARY S,REC_NOT_GAP (7)
#> + A line.PRIMARY S,REC_NOT_GAP (8)
#> + A line.job_id S (1, 1)
#> + A line.job_id S (1, 2)
#> + A line.job_id S (2, 3)
#> + A line.job_id S (4, 4)
#> + A line.job_id S (4, 5)
#> + A line.job_id S (4, 6)
#> + A line.job_id S (5, 7)
#> + A line.job_id S (NULL, 8)
#> + A line.job_id S (supremum pseudo-record)
ROLLBACK;
#> - A job IX
#> - A job.PRIMARY X (1)
#> - A job.PRIMARY X (2)
#> - A job.PRIMARY X (3)
#> - A job.PRIMARY X (4)
#> - A job.PRIMARY X (5)
#> - A job.PRIMARY X (6)
#> - A job.PRIMARY X (supremum pseudo-record)
#> - A line IS
#> - A line.PRIMARY S,REC_NOT_GAP (1)
#> - A line.PRIMARY S,REC_NOT_GAP (2)
#> - A line.PRIMARY S,REC_NOT_GAP (3)
#> - A line.PRIMARY S,REC_NOT_GAP (4)
#> - A line.PRIMARY S,REC_NOT_GAP (5)
#> - A line.PRIMARY S,REC_NOT_GAP (6)
#> - A line.PRIMARY S,REC_NOT_GAP (7)
#> - A line.PRIMARY S,REC_NOT_GAP (8)
#> - A line.job_id S (1, 1)
#> - A line.job_id S (1, 2)
#> - A line.job_id S (2, 3)
#> - A line.job_id S (4, 4)
#> - A line.job_id S (4, 5)
#> - A line.job_id S (4, 6)
#> - A line.job_id S (5, 7)
#> - A line.job_id S (NULL, 8)
#> - A line.job_id S (supremum pseudo-record)
BEGIN;
UPDATE job j JOIN (SELECT job_id, SUM(cents) s FROM line GROUP BY job_id) n ON n.job_id = j.id SET j.prio = n.s WHERE j.queue = 'sms';
#> plan j ref ix_queue
#> plan <derived2> ref <auto_key0>
#> plan line index job_id
#> + A job IX
#> + A job.PRIMARY X,REC_NOT_GAP (3)
#> + A job.PRIMARY X,REC_NOT_GAP (5)
#> + A job.ix_queue X ('sms', 3)
#> + A job.ix_queue X ('sms', 5)
#> + A job.ix_queue X (supremum pseudo-record)
#> + A line IS
#> + A line.PRIMARY S,REC_NOT_GAP (1)
#> + A line.PRIMARY S,REC_NOT_GAP (2)
#> + A line.PRIMARY S,REC_NOT_GAP (3)
#> + A line.PRIMARY S,REC_NOT_GAP (4)
#> + A line.PRIMARY S,REC_NOT_GAP (5)
#> + A line.PRIMARY S,REC_NOT_GAP (6)
#> + A line.PRIMARY S,REC_NOT_GAP (7)
#> + A line.PRIMARY S,REC_NOT_GAP (8)
#> + A line.job_id S (1, 1)
#> + A line.job_id S (1, 2)
#> + A line.job_id S (2, 3)
#> + A line.job_id S (4, 4)
#> + A line.job_id S (4, 5)
#> + A line.job_id S (4, 6)
#> + A line.job_id S (5, 7)
#> + A line.job_id S (NULL, 8)
#> + A line.job_id S (supremum pseudo-record)
ROLLBACK;
#> - A job IX
#> - A job.PRIMARY X,REC_NOT_GAP (3)
#> - A job.PRIMARY X,REC_NOT_GAP (5)
#> - A job.ix_queue X ('sms', 3)
#> - A job.ix_queue X ('sms', 5)
#> - A job.ix_queue X (supremum pseudo-record)
#> - A line IS
#> - A line.PRIMARY S,REC_NOT_GAP (1)
#> - A line.PRIMARY S,REC_NOT_GAP (2)
#> - A line.PRIMARY S,REC_NOT_GAP (3)
#> - A line.PRIMARY S,REC_NOT_GAP (4)
#> - A line.PRIMARY S,REC_NOT_GAP (5)
#> - A line.PRIMARY S,REC_NOT_GAP (6)
#> - A line.PRIMARY S,REC_NOT_GAP (7)
#> - A line.PRIMARY S,REC_NOT_GAP (8)
#> - A line.job_id S (1, 1)
#> - A line.job_id S (1, 2)
#> - A line.job_id S (2, 3)
#> - A line.job_id S (4, 4)
#> - A line.job_id S (4, 5)
#> - A line.job_id S (4, 6)
#> - A line.job_id S (5, 7)
#> - A line.job_id S (NULL, 8)
#> - A line.job_id S (supremum pseudo-record)
BEGIN;
UPDATE job j JOIN (SELECT DISTINCT job_id FROM line WHERE cents > 5) n ON n.job_id = j.id SET j.tries = 1;
#> plan <derived2> ALL (Using where)
#> plan j eq_ref PRIMARY
#> plan line index job_id (Using where)
#> + A job IX
#> + A job.PRIMARY X,REC_NOT_GAP (1)
#> + A job.PRIMARY X,REC_NOT_GAP (2)
#> + A job.PRIMARY X,REC_NOT_GAP (5)
#> + A line IS
#> + A line.PRIMARY S,REC_NOT_GAP (1)
#> + A line.PRIMARY S,REC_NOT_GAP (2)
#> + A line.PRIMARY S,REC_NOT_GAP (3)
#> + A line.PRIMARY S,REC_NOT_GAP (4)
#> + A line.PRIMARY S,REC_NOT_GAP (5)
#> + A line.PRIMARY S,REC_NOT_GAP (6)
#> + A line.PRIMARY S,REC_NOT_GAP (7)
#> + A line.PRIMARY S,REC_NOT_GAP (8)
#> + A line.job_id S (1, 1)
#> + A line.job_id S (1, 2)
#> + A line.job_id S (2, 3)
#> + A line.job_id S (4, 4)
#> + A line.job_id S (4, 5)
#> + A line.job_id S (4, 6)
#> + A line.job_id S (5, 7)
#> + A line.job_id S (NULL, 8)
#> + A line.job_id S (supremum pseudo-record)
ROLLBACK;
#> - A job IX
#> - A job.PRIMARY X,REC_NOT_GAP (1)
#> - A job.PRIMARY X,REC_NOT_GAP (2)
#> - A job.PRIMARY X,REC_NOT_GAP (5)
#> - A line IS
#> - A line.PRIMARY S,REC_NOT_GAP (1)
#> - A line.PRIMARY S,REC_NOT_GAP (2)
#> - A line.PRIMARY S,REC_NOT_GAP (3)
#> - A line.PRIMARY S,REC_NOT_GAP (4)
#> - A line.PRIMARY S,REC_NOT_GAP (5)
#> - A line.PRIMARY S,REC_NOT_GAP (6)
#> - A line.PRIMARY S,REC_NOT_GAP (7)
#> - A line.PRIMARY S,REC_NOT_GAP (8)
#> - A line.job_id S (1, 1)
#> - A line.job_id S (1, 2)
#> - A line.job_id S (2, 3)
#> - A line.job_id S (4, 4)
#> - A line.job_id S (4, 5)
#> - A line.job_id S (4, 6)
#> - A line.job_id S (5, 7)
#> - A line.job_id S (NULL, 8)
#> - A line.job_id S (supremum pseudo-record)
BEGIN;
SELECT j.id FROM job j JOIN (SELECT job_id, COUNT(*) c FROM line WHERE cents < 7 GROUP BY job_id) n ON n.job_id = j.id WHERE n.c > 1 FOR UPDATE;
#> plan <derived2> ALL (Using where)
#> plan j eq_ref PRIMARY (Using index)
#> plan line index job_id (Using where)
#> row ["1"]
#> row ["4"]
#> + A job IX
#> + A job.PRIMARY X,REC_NOT_GAP (1)
#> + A job.PRIMARY X,REC_NOT_GAP (4)
ROLLBACK;
#> - A job IX
#> - A job.PRIMARY X,REC_NOT_GAP (1)
#> - A job.PRIMARY X,REC_NOT_GAP (4)
BEGIN;
SELECT j.* FROM job j JOIN (SELECT queue, MAX(run_at) m FROM job GROUP BY queue) n ON n.queue = j.queue AND n.m = j.run_at FOR UPDATE;
#> plan j ALL
#> plan <derived2> ref <auto_key0> (Using index)
#> plan job index ix_queue
#> row ["4","mail","0","2024-01-04 00:00:00",null,null,"0"]
#> row ["5","sms","2","2024-01-05 00:00:00","2024-01-01 00:00:00","w2","0"]
#> row ["6","push","0","2030-01-01 00:00:00",null,null,"0"]
#> + A job IX
#> + A job.PRIMARY X (1)
#> + A job.PRIMARY X (2)
#> + A job.PRIMARY X (3)
#> + A job.PRIMARY X (4)
#> + A job.PRIMARY X (5)
#> + A job.PRIMARY X (6)
#> + A job.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A job IX
#> - A job.PRIMARY X (1)
#> - A job.PRIMARY X (2)
#> - A job.PRIMARY X (3)
#> - A job.PRIMARY X (4)
#> - A job.PRIMARY X (5)
#> - A job.PRIMARY X (6)
#> - A job.PRIMARY X (supremum pseudo-record)
BEGIN;
DELETE j FROM job j JOIN (SELECT id FROM job WHERE run_at < '2024-01-04' ORDER BY id LIMIT 100) old ON old.id = j.id;
#> plan <derived2> ALL
#> plan j eq_ref PRIMARY
#> plan job index PRIMARY (Using where)
#> + A job IS
#> + A job IX
#> + A job.PRIMARY S (1)
#> + A job.PRIMARY S (2)
#> + A job.PRIMARY S (3)
#> + A job.PRIMARY S (4)
#> + A job.PRIMARY S (5)
#> + A job.PRIMARY S (6)
#> + A job.PRIMARY S (supremum pseudo-record)
#> + A job.PRIMARY X,REC_NOT_GAP (1)
#> + A job.PRIMARY X,REC_NOT_GAP (2)
#> + A job.PRIMARY X,REC_NOT_GAP (3)
ROLLBACK;
#> - A job IS
#> - A job IX
#> - A job.PRIMARY S (1)
#> - A job.PRIMARY S (2)
#> - A job.PRIMARY S (3)
#> - A job.PRIMARY S (4)
#> - A job.PRIMARY S (5)
#> - A job.PRIMARY S (6)
#> - A job.PRIMARY S (supremum pseudo-record)
#> - A job.PRIMARY X,REC_NOT_GAP (1)
#> - A job.PRIMARY X,REC_NOT_GAP (2)
#> - A job.PRIMARY X,REC_NOT_GAP (3)
BEGIN;
DELETE j FROM job j LEFT JOIN (SELECT MAX(id) id FROM job GROUP BY queue) k ON k.id = j.id WHERE k.id IS NULL;
#> plan j ALL
#> plan <derived2> ALL (Using where)
#> plan job range ix_queue (Using index for group-by)
#> + A job IX
#> + A job.PRIMARY X (1)
#> + A job.PRIMARY X (2)
#> + A job.PRIMARY X (3)
#> + A job.PRIMARY X (4)
#> + A job.PRIMARY X (5)
#> + A job.PRIMARY X (6)
#> + A job.PRIMARY X (supremum pseudo-record)
#> + A job.ix_queue S ('mail', 1)
#> + A job.ix_queue S ('mail', 4)
#> + A job.ix_queue S ('push', 6)
#> + A job.ix_queue S ('sms', 3)
#> + A job.ix_queue S ('sms', 5)
#> + A job.ix_queue S (supremum pseudo-record)
#> + A job.ix_queue S,GAP ('push', 6)
#> + A job.ix_queue S,GAP ('sms', 3)
ROLLBACK;
#> - A job IX
#> - A job.PRIMARY X (1)
#> - A job.PRIMARY X (2)
#> - A job.PRIMARY X (3)
#> - A job.PRIMARY X (4)
#> - A job.PRIMARY X (5)
#> - A job.PRIMARY X (6)
#> - A job.PRIMARY X (supremum pseudo-record)
#> - A job.ix_queue S ('mail', 1)
#> - A job.ix_queue S ('mail', 4)
#> - A job.ix_queue S ('push', 6)
#> - A job.ix_queue S ('sms', 3)
#> - A job.ix_queue S ('sms', 5)
#> - A job.ix_queue S (supremum pseudo-record)
#> - A job.ix_queue S,GAP ('push', 6)
#> - A job.ix_queue S,GAP ('sms', 3)
BEGIN;
DELETE FROM job WHERE id IN (SELECT id FROM (SELECT id, ROW_NUMBER() OVER (PARTITION BY queue ORDER BY id DESC) rn FROM job) r WHERE rn > 1);
#> plan job ALL
#> plan <derived3> ALL (Using where; FirstMatch(job))
#> plan job index ix_queue (Using index; Using filesort)
#> + A job IX
#> + A job.PRIMARY X (1)
#> + A job.PRIMARY X (2)
#> + A job.PRIMARY X (3)
#> + A job.PRIMARY X (4)
#> + A job.PRIMARY X (5)
#> + A job.PRIMARY X (6)
#> + A job.PRIMARY X (supremum pseudo-record)
#> + A job.ix_queue S ('mail', 1)
#> + A job.ix_queue S ('mail', 2)
#> + A job.ix_queue S ('mail', 4)
#> + A job.ix_queue S ('push', 6)
#> + A job.ix_queue S ('sms', 3)
#> + A job.ix_queue S ('sms', 5)
#> + A job.ix_queue S (supremum pseudo-record)
ROLLBACK;
#> - A job IX
#> - A job.PRIMARY X (1)
#> - A job.PRIMARY X (2)
#> - A job.PRIMARY X (3)
#> - A job.PRIMARY X (4)
#> - A job.PRIMARY X (5)
#> - A job.PRIMARY X (6)
#> - A job.PRIMARY X (supremum pseudo-record)
#> - A job.ix_queue S ('mail', 1)
#> - A job.ix_queue S ('mail', 2)
#> - A job.ix_queue S ('mail', 4)
#> - A job.ix_queue S ('push', 6)
#> - A job.ix_queue S ('sms', 3)
#> - A job.ix_queue S ('sms', 5)
#> - A job.ix_queue S (supremum pseudo-record)
BEGIN;
WITH n AS (SELECT job_id FROM line WHERE cents = 9) DELETE job FROM job JOIN n ON n.job_id = job.id;
#> plan line ALL (Using where)
#> plan job eq_ref PRIMARY
#> + A job IX
#> + A job.PRIMARY X (1)
#> + A job.PRIMARY X (2)
#> + A job.PRIMARY X (3)
#> + A job.PRIMARY X (4)
#> + A job.PRIMARY X (5)
#> + A job.PRIMARY X (6)
#> + A job.PRIMARY X (supremum pseudo-record)
#> + A line IS
#> + A line.PRIMARY S,REC_NOT_GAP (1)
#> + A line.PRIMARY S,REC_NOT_GAP (2)
#> + A line.PRIMARY S,REC_NOT_GAP (3)
#> + A line.PRIMARY S,REC_NOT_GAP (4)
#> + A line.PRIMARY S,REC_NOT_GAP (5)
#> + A line.PRIMARY S,REC_NOT_GAP (6)
#> + A line.PRIMARY S,REC_NOT_GAP (7)
#> + A line.job_id S (1, 1)
#> + A line.job_id S (1, 2)
#> + A line.job_id S (2, 3)
#> + A line.job_id S (4, 4)
#> + A line.job_id S (4, 5)
#> + A line.job_id S (4, 6)
#> + A line.job_id S (5, 7)
#> + A line.job_id S (supremum pseudo-record)
#> + A line.job_id S,GAP (2, 3)
#> + A line.job_id S,GAP (4, 4)
#> + A line.job_id S,GAP (5, 7)
ROLLBACK;
#> - A job IX
#> - A job.PRIMARY X (1)
#> - A job.PRIMARY X (2)
#> - A job.PRIMARY X (3)
#> - A job.PRIMARY X (4)
#> - A job.PRIMARY X (5)
#> - A job.PRIMARY X (6)
#> - A job.PRIMARY X (supremum pseudo-record)
#> - A line IS
#> - A line.PRIMARY S,REC_NOT_GAP (1)
#> - A line.PRIMARY S,REC_NOT_GAP (2)
#> - A line.PRIMARY S,REC_NOT_GAP (3)
#> - A line.PRIMARY S,REC_NOT_GAP (4)
#> - A line.PRIMARY S,REC_NOT_GAP (5)
#> - A line.PRIMARY S,REC_NOT_GAP (6)
#> - A line.PRIMARY S,REC_NOT_GAP (7)
#> - A line.job_id S (1, 1)
#> - A line.job_id S (1, 2)
#> - A line.job_id S (2, 3)
#> - A line.job_id S (4, 4)
#> - A line.job_id S (4, 5)
#> - A line.job_id S (4, 6)
#> - A line.job_id S (5, 7)
#> - A line.job_id S (supremum pseudo-record)
#> - A line.job_id S,GAP (2, 3)
#> - A line.job_id S,GAP (4, 4)
#> - A line.job_id S,GAP (5, 7)
