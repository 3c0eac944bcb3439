#> Recorded on MySQL 9.7.4
-- Three sessions change the primary key of one row found through a unique key, and the first commits.
CREATE TABLE `cursor_pos` (
  `position` int NOT NULL,
  `stream_no` int DEFAULT NULL,
  PRIMARY KEY (`position`),
  UNIQUE KEY `uk_stream` (`stream_no`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
INSERT INTO `cursor_pos` VALUES (100,1),(200,2),(300,3),(400,4);

-- session A
BEGIN;
UPDATE `cursor_pos` SET `position` = 201 WHERE `stream_no` = 2;
#> plan cursor_pos range uk_stream (Using where)
#> + A cursor_pos IX
#> + A cursor_pos.PRIMARY X,REC_NOT_GAP (200)
#> + A cursor_pos.uk_stream S,GAP (2, 200)
#> + A cursor_pos.uk_stream S,GAP (2, 201)
#> + A cursor_pos.uk_stream S,GAP (3, 300)
#> + A cursor_pos.uk_stream X,REC_NOT_GAP (2, 200)
-- session B
BEGIN;
UPDATE `cursor_pos` SET `position` = 202 WHERE `stream_no` = 2;
#> plan cursor_pos range uk_stream (Using where)
#> waits
#> + B cursor_pos IX
#> + B cursor_pos.uk_stream X (2, 200) WAITING
-- session C
BEGIN;
UPDATE `cursor_pos` SET `position` = 203 WHERE `stream_no` = 2;
#> plan cursor_pos range uk_stream (Using where)
#> waits
#> + C cursor_pos IX
#> + C cursor_pos.uk_stream X (2, 200) WAITING
-- session A
COMMIT;
#> B resumes: ok
#> - A cursor_pos IX
#> - A cursor_pos.PRIMARY X,REC_NOT_GAP (200)
#> - A cursor_pos.uk_stream S,GAP (2, 200)
#> - A cursor_pos.uk_stream S,GAP (2, 201)
#> - A cursor_pos.uk_stream S,GAP (3, 300)
#> - A cursor_pos.uk_stream X,REC_NOT_GAP (2, 200)
#> - B cursor_pos.uk_stream X (2, 200) WAITING
#> + B cursor_pos.PRIMARY X,REC_NOT_GAP (201)
#> + B cursor_pos.uk_stream S,GAP (2, 201)
#> + B cursor_pos.uk_stream S,GAP (2, 202)
#> + B cursor_pos.uk_stream S,GAP (3, 300)
#> + B cursor_pos.uk_stream X (2, 200)
#> + B cursor_pos.uk_stream X,REC_NOT_GAP (2, 201)
