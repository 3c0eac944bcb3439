#> Recorded on MySQL 9.7.4
-- Mark-some-read and mark-all-read update a column that is the last part of the index they search.
CREATE TABLE `inbox_alert` (
  `alertID` int NOT NULL AUTO_INCREMENT,
  `memberID` int NOT NULL,
  `kindID` int NOT NULL,
  `targetID` int NOT NULL,
  `readTime` int NOT NULL DEFAULT '0',
  `extra` varchar(50) DEFAULT NULL,
  PRIMARY KEY (`alertID`),
  KEY `memberID` (`memberID`,`kindID`,`targetID`,`readTime`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
INSERT INTO `inbox_alert` VALUES (1,4,1,10,0,NULL),(2,7,1,10,0,NULL),(3,7,1,20,0,NULL),(4,7,2,30,0,NULL),(5,9,1,10,0,NULL),(6,9,2,40,500,NULL),(7,11,1,10,0,NULL),(8,12,1,10,0,NULL),(9,13,2,10,0,NULL),(10,14,1,20,0,NULL);

-- session A
BEGIN;
UPDATE `inbox_alert` SET `readTime` = 1000 WHERE `memberID` = 7 AND `kindID` = 2 AND `targetID` IN (30) AND `readTime` = 0;
#> plan inbox_alert range memberID (Using where; Using temporary)
#> + A inbox_alert IX
#> + A inbox_alert.PRIMARY X,REC_NOT_GAP (4)
#> + A inbox_alert.memberID X (7, 2, 30, 0, 4)
#> + A inbox_alert.memberID X,GAP (7, 2, 30, 1000, 4)
#> + A inbox_alert.memberID X,GAP (9, 1, 10, 0, 5)
-- session B
BEGIN;
UPDATE `inbox_alert` SET `readTime` = 1001 WHERE `memberID` = 7 AND `readTime` = 0;
#> plan inbox_alert range memberID (Using where; Using temporary)
#> waits
#> + B inbox_alert IX
#> + B inbox_alert.PRIMARY X,REC_NOT_GAP (2)
#> + B inbox_alert.PRIMARY X,REC_NOT_GAP (3)
#> + B inbox_alert.memberID X (7, 1, 10, 0, 2)
#> + B inbox_alert.memberID X (7, 1, 20, 0, 3)
#> + B inbox_alert.memberID X (7, 2, 30, 0, 4) WAITING
-- session A
UPDATE `inbox_alert` SET `readTime` = 1000 WHERE `memberID` = 7 AND `kindID` = 1 AND `targetID` IN (10,20) AND `readTime` = 0;
#> plan inbox_alert range memberID (Using where; Using temporary)
#> B resumes: deadlock
#> - B inbox_alert IX
#> - B inbox_alert.PRIMARY X,REC_NOT_GAP (2)
#> - B inbox_alert.PRIMARY X,REC_NOT_GAP (3)
#> - B inbox_alert.memberID X (7, 1, 10, 0, 2)
#> - B inbox_alert.memberID X (7, 1, 20, 0, 3)
#> - B inbox_alert.memberID X (7, 2, 30, 0, 4) WAITING
#> + A inbox_alert.PRIMARY X,REC_NOT_GAP (2)
#> + A inbox_alert.PRIMARY X,REC_NOT_GAP (3)
#> + A inbox_alert.memberID X (7, 1, 10, 0, 2)
#> + A inbox_alert.memberID X (7, 1, 20, 0, 3)
#> + A inbox_alert.memberID X,GAP (7, 1, 10, 1000, 2)
#> + A inbox_alert.memberID X,GAP (7, 1, 20, 0, 3)
#> + A inbox_alert.memberID X,GAP (7, 1, 20, 1000, 3)
