#> Recorded on MySQL 9.7.4
-- Each session adds a parent, deletes its not yet existing children, and inserts children.
CREATE TABLE `parcel` (
  `parcel_id` int unsigned NOT NULL AUTO_INCREMENT,
  `courier` varchar(32) NOT NULL,
  PRIMARY KEY (`parcel_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
CREATE TABLE `parcel_line` (
  `line_id` int unsigned NOT NULL AUTO_INCREMENT,
  `parcel_id` int unsigned NOT NULL,
  `article` varchar(32) NOT NULL,
  PRIMARY KEY (`line_id`),
  KEY `IDX_LINE_PARCEL` (`parcel_id`),
  CONSTRAINT `FK_LINE_PARCEL` FOREIGN KEY (`parcel_id`) REFERENCES `parcel` (`parcel_id`) ON DELETE CASCADE ON UPDATE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
INSERT INTO `parcel` VALUES (1,'road'),(2,'air'),(3,'road');
INSERT INTO `parcel_line` VALUES (1,1,'A1'),(2,1,'A2'),(3,2,'B1'),(4,3,'C1');

-- session A
BEGIN;
INSERT INTO `parcel` (`courier`) VALUES ('air');
#> + A parcel IX
DELETE FROM `parcel_line` WHERE (`parcel_id` = '4');
#> plan parcel_line range IDX_LINE_PARCEL (Using where)
#> + A parcel_line IX
#> + A parcel_line.IDX_LINE_PARCEL X (supremum pseudo-record)
-- session B
BEGIN;
INSERT INTO `parcel` (`courier`) VALUES ('sea');
#> + B parcel IX
DELETE FROM `parcel_line` WHERE (`parcel_id` = '5');
#> plan parcel_line range IDX_LINE_PARCEL (Using where)
#> + B parcel_line IX
#> + B parcel_line.IDX_LINE_PARCEL X (supremum pseudo-record)
-- session A
INSERT INTO `parcel_line` (`parcel_id`,`article`) VALUES ('4','D1');
#> waits
#> + A parcel.PRIMARY X,REC_NOT_GAP (4)
#> + A parcel_line.IDX_LINE_PARCEL X,INSERT_INTENTION (supremum pseudo-record) WAITING
-- session B
INSERT INTO `parcel_line` (`parcel_id`,`article`) VALUES ('5','E1');
#> deadlock
#> A resumes: ok
#> - A parcel_line.IDX_LINE_PARCEL X,INSERT_INTENTION (supremum pseudo-record) WAITING
#> - B parcel IX
#> - B parcel_line IX
#> - B parcel_line.IDX_LINE_PARCEL X (supremum pseudo-record)
#> + A parcel_line.IDX_LINE_PARCEL X,GAP (4, 5)
#> + A parcel_line.IDX_LINE_PARCEL X,INSERT_INTENTION (supremum pseudo-record)
