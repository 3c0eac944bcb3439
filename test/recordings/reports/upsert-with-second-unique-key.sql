#> Recorded on MySQL 9.7.4
-- Upserts into a table with a string primary key and a second unique key, one of them hitting that second key.
CREATE TABLE `OpenRooms` (
  `Id` varchar(26) NOT NULL,
  `OrgId` varchar(26) NOT NULL,
  `Slug` varchar(64) NOT NULL,
  `Title` varchar(64) NOT NULL,
  PRIMARY KEY (`Id`),
  UNIQUE KEY `Slug` (`Slug`,`OrgId`),
  KEY `ix_openrooms_org` (`OrgId`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
INSERT INTO `OpenRooms` VALUES ('c1','o1','announce','Announce'),('h4','o1','lobby','Lobby'),('p7','o2','lobby','Lobby'),('w2','o1','support','Support');

-- session A
BEGIN;
INSERT INTO `OpenRooms` (`Id`,`OrgId`,`Slug`,`Title`) VALUES ('e5','o1','support','Help') ON DUPLICATE KEY UPDATE `Title` = 'Help';
#> + A OpenRooms IX
#> + A OpenRooms.PRIMARY X,GAP ('h4')
#> + A OpenRooms.PRIMARY X,REC_NOT_GAP ('w2')
#> + A OpenRooms.Slug X ('support', 'o1', 'w2')
-- session B
BEGIN;
INSERT INTO `OpenRooms` (`Id`,`OrgId`,`Slug`,`Title`) VALUES ('r9','o1','sales','Sales') ON DUPLICATE KEY UPDATE `Title` = 'Sales';
#> waits
#> + B OpenRooms IX
#> + B OpenRooms.Slug X,GAP,INSERT_INTENTION ('support', 'o1', 'w2') WAITING
-- session A
INSERT INTO `OpenRooms` (`Id`,`OrgId`,`Slug`,`Title`) VALUES ('r9','o1','sales','Sales team') ON DUPLICATE KEY UPDATE `Title` = 'Sales team';
#> B resumes: deadlock
#> - B OpenRooms IX
#> - B OpenRooms.Slug X,GAP,INSERT_INTENTION ('support', 'o1', 'w2') WAITING
#> + A OpenRooms.PRIMARY X,GAP ('r9')
#> + A OpenRooms.PRIMARY X,GAP ('w2')
#> + A OpenRooms.Slug X,GAP ('sales', 'o1', 'r9')
