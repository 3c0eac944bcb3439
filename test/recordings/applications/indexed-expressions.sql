#> Recorded on MySQL 9.7.4
CREATE TABLE g (id INT PRIMARY KEY, doc JSON, a INT, s VARCHAR(20), at DATETIME,
 i INT AS (doc->>'$.i') STORED, j INT AS (doc->'$.j') VIRTUAL, t VARCHAR(20) AS (doc->>'$.t') VIRTUAL, b VARCHAR(20) COLLATE utf8mb4_bin AS (JSON_UNQUOTE(JSON_EXTRACT(doc, '$.b'))) STORED,
 a2 INT AS (a * 2), d DECIMAL(8,2) AS (a / 4), lo VARCHAR(20) AS (LOWER(s)), day DATE AS (DATE(at)), ca CHAR(9) AS (a + 7), cg INT AS (CAST(doc->>'$.v' AS UNSIGNED)), KEY (cg), cs CHAR(9) AS (CAST(a - 1 AS CHAR(9))), KEY (cs),
 KEY (i), KEY (j), KEY (t), KEY (b), KEY (a2), KEY (d), KEY (lo), KEY (day), KEY (ca),
 KEY f1 ((CAST(doc->>'$.f' AS UNSIGNED))), KEY f2 ((CAST(doc->>'$.g' AS CHAR(20)) COLLATE utf8mb4_bin)), KEY f3 ((CAST(doc->>'$.h' AS CHAR(20)))), KEY f4 ((JSON_VALUE(doc, '$.v' RETURNING UNSIGNED))), KEY f5 ((CAST(doc->'$.w' AS SIGNED))), KEY f6 ((a + 100)));
INSERT INTO g (id, doc, a, s, at) VALUES (1, '{"i": 1, "j": 1, "f": 1, "v": 1, "w": 1, "t": "x1", "b": "x1", "g": "x1", "h": "x1"}', 1, 'S1', '2024-01-01 10:00'), (2, '{"i": 2, "j": 2, "f": 2, "v": 2, "w": 2, "t": "x2", "b": "x2", "g": "x2", "h": "x2"}', 2, 'S2', '2024-01-02 10:00'), (3, '{"i": 3, "j": 3, "f": 3, "v": 3, "w": 3, "t": "x3", "b": "x3", "g": "x3", "h": "x3"}', 3, 'S3', '2024-01-03 10:00'), (4, '{"i": 4, "j": 4, "f": 4, "v": 4, "w": 4, "t": "x4", "b": "x4", "g": "x4", "h": "x4"}', 4, 'S4', '2024-01-04 10:00'), (5, '{"i": 5, "j": 5, "f": 5, "v": 5, "w": 5, "t": "x5", "b": "x5", "g": "x5", "h": "x5"}', 5, 'S5', '2024-01-05 10:00'), (6, '{"i": 6, "j": 6, "f": 6, "v": 6, "w": 6, "t": "x6", "b": "x6", "g": "x6", "h": "x6"}', 6, 'S6', '2024-01-06 10:00'), (7, '{"i": 7, "j": 7, "f": 7, "v": 7, "w": 7, "t": "x7", "b": "x7", "g": "x7", "h": "x7"}', 7, 'S7', '2024-01-07 10:00'), (8, '{"i": 8, "j": 8, "f": 8, "v": 8, "w": 8, "t": "x8", "b": "x8", "g": "x8", "h": "x8"}', 8, 'S8', '2024-01-08 10:00'), (9, '{"i": 9, "j": 9, "f": 9, "v": 9, "w": 9, "t": "x9", "b": "x9", "g": "x9", "h": "x9"}', 9, 'S9', '2024-01-09 10:00'), (10, '{"i": 10, "j": 10, "f": 10, "v": 10, "w": 10, "t": "x10", "b": "x10", "g": "x10", "h": "x10"}', 10, 'S10', '2024-01-10 10:00'), (11, '{"i": 11, "j": 11, "f": 11, "v": 11, "w": 11, "t": "x11", "b": "x11", "g": "x11", "h": "x11"}', 11, 'S11', '2024-01-11 10:00'), (12, '{"i": 12, "j": 12, "f": 12, "v": 12, "w": 12, "t": "x12", "b": "x12", "g": "x12", "h": "x12"}', 12, 'S12', '2024-01-12 10:00'), (13, '{"i": 13, "j": 13, "f": 13, "v": 13, "w": 13, "t": "x13", "b": "x13", "g": "x13", "h": "x13"}', 13, 'S13', '2024-01-13 10:00'), (14, '{"i": 14, "j": 14, "f": 14, "v": 14, "w": 14, "t": "x14", "b": "x14", "g": "x14", "h": "x14"}', 14, 'S14', '2024-01-14 10:00'), (15, '{"i": 15, "j": 15, "f": 15, "v": 15, "w": 15, "t": "x15", "b": "x15", "g": "x15", "h": "x15"}', 15, 'S15', '2024-01-15 10:00'), (16, '{"i": 16, "j": 16, "f": 16, "v": 16, "w": 16, "t": "x16", "b": "x16", "g": "x16", "h": "x16"}', 16, 'S16', '2024-01-16 10:00'), (17, '{"i": 17, "j": 17, "f": 17, "v": 17, "w": 17, "t": "x17", "b": "x17", "g": "x17", "h": "x17"}', 17, 'S17', '2024-01-17 10:00'), (18, '{"i": 18, "j": 18, "f": 18, "v": 18, "w": 18, "t": "x18", "b": "x18", "g": "x18", "h": "x18"}', 18, 'S18', '2024-01-18 10:00'), (19, '{"i": 19, "j": 19, "f": 19, "v": 19, "w": 19, "t": "x19", "b": "x19", "g": "x19", "h": "x19"}', 19, 'S19', '2024-01-19 10:00'), (20, '{"i": 20, "j": 20, "f": 20, "v": 20, "w": 20, "t": "x20", "b": "x20", "g": "x20", "h": "x20"}', 20, 'S20', '2024-01-20 10:00');

-- session A
BEGIN;
SELECT id FROM g WHERE doc->>'$.i' = 5 FOR UPDATE;
#> plan g ref i
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.i X (5, 5)
#> + A g.i X,GAP (6, 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.i X (5, 5)
#> - A g.i X,GAP (6, 6)
SELECT id FROM g WHERE doc->>'$.i' = '5' FOR UPDATE;
#> plan g ALL (Using where)
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g WHERE doc->'$.i' = 5 FOR UPDATE;
#> plan g ref i
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.i X (5, 5)
#> + A g.i X,GAP (6, 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.i X (5, 5)
#> - A g.i X,GAP (6, 6)
SELECT id FROM g WHERE 5 = doc->>'$.i' FOR UPDATE;
#> plan g ref i
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.i X (5, 5)
#> + A g.i X,GAP (6, 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.i X (5, 5)
#> - A g.i X,GAP (6, 6)
SELECT id FROM g WHERE doc->>'$.i' = 5.0 FOR UPDATE;
#> plan g ALL (Using where)
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g WHERE doc->>'$.i' IN (5, 6) FOR UPDATE;
#> plan g range i (Using index condition)
#> row ["5"]
#> row ["6"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.PRIMARY X,REC_NOT_GAP (6)
#> + A g.i X (5, 5)
#> + A g.i X (6, 6)
#> + A g.i X,GAP (6, 6)
#> + A g.i X,GAP (7, 7)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.PRIMARY X,REC_NOT_GAP (6)
#> - A g.i X (5, 5)
#> - A g.i X (6, 6)
#> - A g.i X,GAP (6, 6)
#> - A g.i X,GAP (7, 7)
SELECT id FROM g WHERE doc->>'$.i' IN (5, '6') FOR UPDATE;
#> plan g ALL (Using where)
#> row ["5"]
#> row ["6"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g WHERE doc->>'$.i' BETWEEN 5 AND 6 FOR UPDATE;
#> plan g range i (Using index condition)
#> row ["5"]
#> row ["6"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.PRIMARY X,REC_NOT_GAP (6)
#> + A g.i X (5, 5)
#> + A g.i X (6, 6)
#> + A g.i X (7, 7)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.PRIMARY X,REC_NOT_GAP (6)
#> - A g.i X (5, 5)
#> - A g.i X (6, 6)
#> - A g.i X (7, 7)
SELECT id FROM g WHERE doc->>'$.i' < 2 FOR UPDATE;
#> plan g range i (Using index condition)
#> row ["1"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (1)
#> + A g.i X (1, 1)
#> + A g.i X (2, 2)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (1)
#> - A g.i X (1, 1)
#> - A g.i X (2, 2)
SELECT id FROM g WHERE doc->>'$.i' <=> 5 FOR UPDATE;
#> plan g ALL (Using where)
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g WHERE doc->>'$.i' = a FOR UPDATE;
#> plan g ALL (Using where)
#> row ["1"]
#> row ["2"]
#> row ["3"]
#> row ["4"]
#> row ["5"]
#> row ["6"]
#> row ["7"]
#> row ["8"]
#> row ["9"]
#> row ["10"]
#> row ["11"]
#> row ["12"]
#> row ["13"]
#> row ["14"]
#> row ["15"]
#> row ["16"]
#> row ["17"]
#> row ["18"]
#> row ["19"]
#> row ["20"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g WHERE doc->'$.j' = 5 FOR UPDATE;
#> plan g ref j
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.j X (5, 5)
#> + A g.j X,GAP (6, 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.j X (5, 5)
#> - A g.j X,GAP (6, 6)
SELECT id FROM g WHERE doc->>'$.j' = 5 FOR UPDATE;
#> plan g ALL (Using where)
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g WHERE doc->>'$.t' = 'x5' FOR UPDATE;
#> plan g ref t
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.t X ('x5', 5)
#> + A g.t X,GAP ('x6', 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.t X ('x5', 5)
#> - A g.t X,GAP ('x6', 6)
SELECT id FROM g WHERE doc->'$.t' = 'x5' FOR UPDATE;
#> plan g ref t
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.t X ('x5', 5)
#> + A g.t X,GAP ('x6', 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.t X ('x5', 5)
#> - A g.t X,GAP ('x6', 6)
SELECT id FROM g WHERE doc->>'$.t' = 5 FOR UPDATE;
#> plan g ALL (Using where)
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g WHERE doc->>'$.t' IN ('x5', 'x6') FOR UPDATE;
#> plan g range t (Using where)
#> row ["5"]
#> row ["6"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.PRIMARY X,REC_NOT_GAP (6)
#> + A g.t X ('x5', 5)
#> + A g.t X ('x6', 6)
#> + A g.t X,GAP ('x6', 6)
#> + A g.t X,GAP ('x7', 7)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.PRIMARY X,REC_NOT_GAP (6)
#> - A g.t X ('x5', 5)
#> - A g.t X ('x6', 6)
#> - A g.t X,GAP ('x6', 6)
#> - A g.t X,GAP ('x7', 7)
SELECT id FROM g WHERE doc->>'$.b' = 'x5' FOR UPDATE;
#> plan g ref b
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.b X ('x5', 5)
#> + A g.b X,GAP ('x6', 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.b X ('x5', 5)
#> - A g.b X,GAP ('x6', 6)
SELECT id FROM g WHERE doc->'$.b' = 'x5' FOR UPDATE;
#> plan g ref b
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.b X ('x5', 5)
#> + A g.b X,GAP ('x6', 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.b X ('x5', 5)
#> - A g.b X,GAP ('x6', 6)
SELECT id FROM g WHERE a * 2 = 10 FOR UPDATE;
#> plan g ref a2
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.a2 X (10, 5)
#> + A g.a2 X,GAP (12, 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.a2 X (10, 5)
#> - A g.a2 X,GAP (12, 6)
SELECT id FROM g WHERE a * 2 = '10' FOR UPDATE;
#> plan g ALL (Using where)
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g WHERE a * 2 = 10.0 FOR UPDATE;
#> plan g ALL (Using where)
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g WHERE 2 * a = 10 FOR UPDATE;
#> plan g ALL (Using where)
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g WHERE a / 4 = 1.25 FOR UPDATE;
#> plan g ref d
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.d X (0x80000119, 5)
#> + A g.d X,GAP (0x80000132, 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.d X (0x80000119, 5)
#> - A g.d X,GAP (0x80000132, 6)
SELECT id FROM g WHERE a / 4 = 1 FOR UPDATE;
#> plan g ALL (Using where)
#> row ["4"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g WHERE LOWER(s) = 's5' FOR UPDATE;
#> plan g ref lo
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.lo X ('s5', 5)
#> + A g.lo X,GAP ('s6', 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.lo X ('s5', 5)
#> - A g.lo X,GAP ('s6', 6)
SELECT id FROM g WHERE LOWER(s) = 5 FOR UPDATE;
#> plan g ALL (Using where)
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g WHERE DATE(at) = '2024-01-05' FOR UPDATE;
#> plan g ref day
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.day X (1036325, 5)
#> + A g.day X,GAP (1036326, 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.day X (1036325, 5)
#> - A g.day X,GAP (1036326, 6)
SELECT id FROM g WHERE DATE(at) = DATE '2024-01-05' FOR UPDATE;
#> plan g ref day
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.day X (1036325, 5)
#> + A g.day X,GAP (1036326, 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.day X (1036325, 5)
#> - A g.day X,GAP (1036326, 6)
SELECT id FROM g WHERE DATE(at) = 20240105 FOR UPDATE;
#> plan g ALL (Using where)
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g WHERE a + 7 = 12 FOR UPDATE;
#> plan g ALL (Using where)
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g WHERE a + 7 = '12' FOR UPDATE;
#> plan g ref ca (Using where)
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.ca X ('12       ', 5)
#> + A g.ca X,GAP ('13       ', 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.ca X ('12       ', 5)
#> - A g.ca X,GAP ('13       ', 6)
SELECT id FROM g WHERE CAST(doc->>'$.f' AS UNSIGNED) = 5 FOR UPDATE;
#> plan g ref f1
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.f1 X (5, 5)
#> + A g.f1 X,GAP (6, 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.f1 X (5, 5)
#> - A g.f1 X,GAP (6, 6)
SELECT id FROM g WHERE CAST(doc->>'$.f' AS UNSIGNED) = '5' FOR UPDATE;
#> plan g ALL (Using where)
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g WHERE doc->>'$.f' = 5 FOR UPDATE;
#> plan g ref f1
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.f1 X (5, 5)
#> + A g.f1 X,GAP (6, 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.f1 X (5, 5)
#> - A g.f1 X,GAP (6, 6)
SELECT id FROM g WHERE doc->'$.f' = 5 FOR UPDATE;
#> plan g ref f1
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.f1 X (5, 5)
#> + A g.f1 X,GAP (6, 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.f1 X (5, 5)
#> - A g.f1 X,GAP (6, 6)
SELECT id FROM g WHERE doc->>'$.g' = 'x5' FOR UPDATE;
#> plan g ref f2
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.f2 X ('x5', 5)
#> + A g.f2 X,GAP ('x6', 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.f2 X ('x5', 5)
#> - A g.f2 X,GAP ('x6', 6)
SELECT id FROM g WHERE doc->'$.g' = 'x5' FOR UPDATE;
#> plan g ref f2
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.f2 X ('x5', 5)
#> + A g.f2 X,GAP ('x6', 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.f2 X ('x5', 5)
#> - A g.f2 X,GAP ('x6', 6)
SELECT id FROM g WHERE CAST(doc->>'$.g' AS CHAR(20)) = 'x5' FOR UPDATE;
#> plan g ALL (Using where)
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g WHERE CAST(doc->>'$.g' AS CHAR(20)) COLLATE utf8mb4_bin = 'x5' FOR UPDATE;
#> plan g ref f2
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.f2 X ('x5', 5)
#> + A g.f2 X,GAP ('x6', 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.f2 X ('x5', 5)
#> - A g.f2 X,GAP ('x6', 6)
SELECT id FROM g WHERE doc->>'$.h' = 'x5' FOR UPDATE;
#> plan g ALL (Using where)
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g WHERE CAST(doc->>'$.h' AS CHAR(20)) = 'x5' FOR UPDATE;
#> plan g ref f3
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.f3 X ('x5', 5)
#> + A g.f3 X,GAP ('x6', 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.f3 X ('x5', 5)
#> - A g.f3 X,GAP ('x6', 6)
SELECT id FROM g WHERE JSON_VALUE(doc, '$.v' RETURNING UNSIGNED) = 5 FOR UPDATE;
#> plan g ref f4
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.f4 X (5, 5)
#> + A g.f4 X,GAP (6, 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.f4 X (5, 5)
#> - A g.f4 X,GAP (6, 6)
SELECT id FROM g WHERE doc->'$.w' = 5 FOR UPDATE;
#> plan g ref f5
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.f5 X (5, 5)
#> + A g.f5 X,GAP (6, 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.f5 X (5, 5)
#> - A g.f5 X,GAP (6, 6)
SELECT id FROM g WHERE a + 100 = 105 FOR UPDATE;
#> plan g ref f6
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.f6 X (105, 5)
#> + A g.f6 X,GAP (106, 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.f6 X (105, 5)
#> - A g.f6 X,GAP (106, 6)
SELECT id FROM g WHERE a + 100 = '105' FOR UPDATE;
#> plan g ALL (Using where)
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g WHERE 100 + a = 105 FOR UPDATE;
#> plan g ALL (Using where)
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g ORDER BY doc->>'$.i' LIMIT 1 FOR UPDATE;
#> plan g ALL (Using filesort)
#> row ["1"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g ORDER BY doc->>'$.t' LIMIT 1 FOR UPDATE;
#> plan g ALL (Using filesort)
#> row ["1"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g ORDER BY a * 2 LIMIT 1 FOR UPDATE;
#> plan g ALL (Using filesort)
#> row ["1"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT y.id FROM g x JOIN g y ON y.a * 2 = x.a WHERE x.id IN (4, 6) FOR UPDATE;
#> plan x range PRIMARY (Using where)
#> plan y ALL (Using where; Using join buffer (hash join))
#> row ["2"]
#> row ["3"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
#> + A g.PRIMARY X,GAP (4)
#> + A g.PRIMARY X,GAP (6)
#> + A g.PRIMARY X,REC_NOT_GAP (4)
#> + A g.PRIMARY X,REC_NOT_GAP (6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
#> - A g.PRIMARY X,GAP (4)
#> - A g.PRIMARY X,GAP (6)
#> - A g.PRIMARY X,REC_NOT_GAP (4)
#> - A g.PRIMARY X,REC_NOT_GAP (6)
SELECT y.id FROM g x JOIN g y ON y.a * 2 = x.a WHERE x.id = 4 FOR UPDATE;
#> plan x const PRIMARY
#> plan y ALL (Using where)
#> row ["2"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
#> + A g.PRIMARY X,GAP (4)
#> + A g.PRIMARY X,REC_NOT_GAP (4)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
#> - A g.PRIMARY X,GAP (4)
#> - A g.PRIMARY X,REC_NOT_GAP (4)
UPDATE g SET s = s WHERE doc->>'$.g' = 'x5';
#> plan g range f2 (Using where; Using temporary)
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.f2 X ('x5', 5)
#> + A g.f2 X,GAP ('x6', 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.f2 X ('x5', 5)
#> - A g.f2 X,GAP ('x6', 6)
UPDATE g SET s = s WHERE doc->'$.t' = 'x5';
#> plan g range t (Using where; Using temporary)
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.t X ('x5', 5)
#> + A g.t X,GAP ('x6', 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.t X ('x5', 5)
#> - A g.t X,GAP ('x6', 6)
SELECT id FROM g WHERE doc->>'$.v' = 5 FOR UPDATE;
#> plan g ref cg
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.cg X (5, 5)
#> + A g.cg X,GAP (6, 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.cg X (5, 5)
#> - A g.cg X,GAP (6, 6)
SELECT id FROM g WHERE a - 1 = '5' FOR UPDATE;
#> plan g ref cs (Using where)
#> row ["6"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (6)
#> + A g.cs X ('5        ', 6)
#> + A g.cs X,GAP ('6        ', 7)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (6)
#> - A g.cs X ('5        ', 6)
#> - A g.cs X,GAP ('6        ', 7)
SELECT id FROM g WHERE 5 BETWEEN a * 2 AND 9 FOR UPDATE;
#> plan g ALL (Using where)
#> row ["1"]
#> row ["2"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g WHERE 10 IN (a * 2, 3) FOR UPDATE;
#> plan g ALL (Using where)
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g WHERE a * 2 NOT BETWEEN 4 AND 100 FOR UPDATE;
#> plan g range a2 (Using where)
#> row ["1"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (1)
#> + A g.PRIMARY X,REC_NOT_GAP (2)
#> + A g.a2 X (2, 1)
#> + A g.a2 X (4, 2)
#> + A g.a2 X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (1)
#> - A g.PRIMARY X,REC_NOT_GAP (2)
#> - A g.a2 X (2, 1)
#> - A g.a2 X (4, 2)
#> - A g.a2 X (supremum pseudo-record)
SELECT id FROM g WHERE a * 2 = 5 + 5 FOR UPDATE;
#> plan g ref a2
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.a2 X (10, 5)
#> + A g.a2 X,GAP (12, 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.a2 X (10, 5)
#> - A g.a2 X,GAP (12, 6)
SELECT id FROM g WHERE a * 2 = (SELECT 10) FOR UPDATE;
#> plan g ref a2
#> row ["5"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (5)
#> + A g.a2 X (10, 5)
#> + A g.a2 X,GAP (12, 6)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (5)
#> - A g.a2 X (10, 5)
#> - A g.a2 X,GAP (12, 6)
SELECT id FROM g WHERE a * 2 = (SELECT a FROM g x WHERE x.id = 4) FOR UPDATE;
#> plan g ref a2
#> plan x const PRIMARY
#> row ["2"]
#> + A g IX
#> + A g.PRIMARY X,REC_NOT_GAP (2)
#> + A g.a2 X (4, 2)
#> + A g.a2 X,GAP (6, 3)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X,REC_NOT_GAP (2)
#> - A g.a2 X (4, 2)
#> - A g.a2 X,GAP (6, 3)
SELECT id FROM g WHERE a * 2 <> 4 FOR UPDATE;
#> plan g ALL (Using where)
#> row ["1"]
#> row ["3"]
#> row ["4"]
#> row ["5"]
#> row ["6"]
#> row ["7"]
#> row ["8"]
#> row ["9"]
#> row ["10"]
#> row ["11"]
#> row ["12"]
#> row ["13"]
#> row ["14"]
#> row ["15"]
#> row ["16"]
#> row ["17"]
#> row ["18"]
#> row ["19"]
#> row ["20"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A g IX
#> - A g.PRIMARY X (1)
#> - A g.PRIMARY X (10)
#> - A g.PRIMARY X (11)
#> - A g.PRIMARY X (12)
#> - A g.PRIMARY X (13)
#> - A g.PRIMARY X (14)
#> - A g.PRIMARY X (15)
#> - A g.PRIMARY X (16)
#> - A g.PRIMARY X (17)
#> - A g.PRIMARY X (18)
#> - A g.PRIMARY X (19)
#> - A g.PRIMARY X (2)
#> - A g.PRIMARY X (20)
#> - A g.PRIMARY X (3)
#> - A g.PRIMARY X (4)
#> - A g.PRIMARY X (5)
#> - A g.PRIMARY X (6)
#> - A g.PRIMARY X (7)
#> - A g.PRIMARY X (8)
#> - A g.PRIMARY X (9)
#> - A g.PRIMARY X (supremum pseudo-record)
SELECT id FROM g WHERE a * 2 IN (4, NULL) FOR UPDATE;
#> plan g ALL (Using where)
#> row ["2"]
#> + A g IX
#> + A g.PRIMARY X (1)
#> + A g.PRIMARY X (10)
#> + A g.PRIMARY X (11)
#> + A g.PRIMARY X (12)
#> + A g.PRIMARY X (13)
#> + A g.PRIMARY X (14)
#> + A g.PRIMARY X (15)
#> + A g.PRIMARY X (16)
#> + A g.PRIMARY X (17)
#> + A g.PRIMARY X (18)
#> + A g.PRIMARY X (19)
#> + A g.PRIMARY X (2)
#> + A g.PRIMARY X (20)
#> + A g.PRIMARY X (3)
#> + A g.PRIMARY X (4)
#> + A g.PRIMARY X (5)
#> + A g.PRIMARY X (6)
#> + A g.PRIMARY X (7)
#> + A g.PRIMARY X (8)
#> + A g.PRIMARY X (9)
#> + A g.PRIMARY X (supremum pseudo-record)
