#> Recorded on MySQL 9.7.4
-- Under READ COMMITTED, an unindexed UPDATE and an unindexed DELETE each pass a locked row that does not match.
CREATE TABLE `upload` (
  `id` int NOT NULL AUTO_INCREMENT,
  `batch_tag` varchar(16) NOT NULL,
  `checked` tinyint NOT NULL DEFAULT '0',
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
INSERT INTO `upload` VALUES (1,'red',0),(2,'green',0),(3,'blue',0),(4,'green',0),(5,'blue',0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE `upload` SET `checked` = 1 WHERE `id` = 1;
#> plan upload range PRIMARY (Using where)
#> + A upload IX
#> + A upload.PRIMARY X,REC_NOT_GAP (1)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE `upload` SET `checked` = 1 WHERE `batch_tag` = 'green';
#> plan upload index PRIMARY (Using where)
#> + B upload IX
#> + B upload.PRIMARY X,REC_NOT_GAP (2)
#> + B upload.PRIMARY X,REC_NOT_GAP (4)
-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM `upload` WHERE `batch_tag` = 'blue';
#> plan upload ALL (Using where)
#> waits
#> + C upload IX
#> + C upload.PRIMARY X,REC_NOT_GAP (1) WAITING
