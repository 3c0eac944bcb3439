#> Recorded on MySQL 9.7.4
CREATE TABLE slot (id INT PRIMARY KEY);

-- session A
WITH RECURSIVE c(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c WHERE n < 1500) SELECT COUNT(*) FROM c;
#> plan <derived2> ALL
#> plan (No tables used)
#> plan c ALL (Recursive; Using where)
#> error 3636
SET cte_max_recursion_depth = 2000;
INSERT INTO slot WITH RECURSIVE c(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c WHERE n < 1500) SELECT n FROM c;
#> plan slot ALL
#> plan <derived2> ALL
#> plan (No tables used)
#> plan c ALL (Recursive; Using where)
SELECT COUNT(*) FROM slot;
#> plan slot index PRIMARY (Using index)
#> row ["1500"]
SET cte_max_recursion_depth = 3;
WITH RECURSIVE c(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c WHERE n < 3) SELECT COUNT(*) FROM c;
#> plan <derived2> ALL
#> plan (No tables used)
#> plan c ALL (Recursive; Using where)
#> row ["3"]
WITH RECURSIVE c(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c WHERE n < 4) SELECT COUNT(*) FROM c;
#> plan <derived2> ALL
#> plan (No tables used)
#> plan c ALL (Recursive; Using where)
#> error 3636
SET cte_max_recursion_depth = 0;
WITH RECURSIVE c(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c WHERE n < 1) SELECT COUNT(*) FROM c;
#> plan <derived2> ALL
#> plan (No tables used)
#> plan c ALL (Recursive; Using where)
#> error 3636
SET cte_max_recursion_depth = DEFAULT;
SELECT @@cte_max_recursion_depth;
#> row ["1000"]
WITH RECURSIVE c(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c WHERE n < 1010) SELECT /*+ SET_VAR(cte_max_recursion_depth = 1K) */ COUNT(*) FROM c;
#> plan <derived2> ALL
#> plan (No tables used)
#> plan c ALL (Recursive; Using where)
#> row ["1010"]
WITH RECURSIVE c(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c WHERE n < 1010) SELECT /*+ SET_VAR(cte_max_recursion_depth = 1005) */ COUNT(*) FROM c;
#> plan <derived2> ALL
#> plan (No tables used)
#> plan c ALL (Recursive; Using where)
#> error 3636
SELECT * FROM (WITH RECURSIVE c(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c WHERE n < 1010) SELECT /*+ SET_VAR(cte_max_recursion_depth = 1M) */ COUNT(*) FROM c) d;
#> plan <derived2> system
#> plan <derived3> ALL
#> plan (No tables used)
#> plan c ALL (Recursive; Using where)
#> row ["1010"]
INSERT /*+ SET_VAR(cte_max_recursion_depth = 5000) */ INTO slot WITH RECURSIVE c(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c WHERE n < 1010) SELECT -COUNT(*) FROM c;
#> plan slot ALL
#> plan <derived2> ALL
#> plan (No tables used)
#> plan c ALL (Recursive; Using where)
INSERT INTO slot WITH RECURSIVE c(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c WHERE n < 1010) SELECT /*+ SET_VAR(cte_max_recursion_depth = 5000) */ -1 - COUNT(*) FROM c;
#> plan slot ALL
#> plan <derived2> ALL
#> plan (No tables used)
#> plan c ALL (Recursive; Using where)
