#> Recorded on MySQL 9.7.4
-- A child column outside the foreign key, but in the same index, is updated while another session locks the parent.
CREATE TABLE `fleet` (
  `fleet_id` int unsigned NOT NULL,
  `label` varchar(32) NOT NULL,
  PRIMARY KEY (`fleet_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
CREATE TABLE `van` (
  `van_id` int unsigned NOT NULL,
  `fleet_id` int unsigned NOT NULL,
  `in_service` tinyint NOT NULL,
  PRIMARY KEY (`van_id`),
  KEY `ix_fleet_service` (`fleet_id`,`in_service`),
  CONSTRAINT `fk_van_fleet` FOREIGN KEY (`fleet_id`) REFERENCES `fleet` (`fleet_id`) ON DELETE CASCADE ON UPDATE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
INSERT INTO `fleet` VALUES (3,'north'),(4,'south');
INSERT INTO `van` VALUES (31,3,0),(32,3,0),(41,4,1),(42,4,0);

-- session A
BEGIN;
UPDATE `van` SET `in_service` = 1 WHERE `van_id` = 32;
#> plan van range PRIMARY (Using where)
#> + A fleet IS
#> + A fleet.PRIMARY S,REC_NOT_GAP (3)
#> + A van IX
#> + A van.PRIMARY X,REC_NOT_GAP (32)
-- session B
BEGIN;
SELECT * FROM `fleet` WHERE `fleet_id` = 3 FOR UPDATE;
#> plan fleet const PRIMARY
#> waits
#> + B fleet IX
#> + B fleet.PRIMARY X,REC_NOT_GAP (3) WAITING
