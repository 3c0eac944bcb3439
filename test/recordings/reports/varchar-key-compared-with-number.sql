#> Recorded on MySQL 9.7.4
-- A varchar primary key of digits is compared with an unquoted long number.
CREATE TABLE `voucher` (
  `code` varchar(22) COLLATE utf8mb4_general_ci NOT NULL,
  `redeemed` tinyint NOT NULL DEFAULT '0',
  PRIMARY KEY (`code`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `voucher` VALUES ('2200000000000000101',0),('3300000000000000101',0),('3300000000000000102',0),('4400000000000000101',0),('5500000000000000101',0);

-- session A
BEGIN;
UPDATE `voucher` SET `redeemed` = 1 WHERE `code` = 3300000000000000101;
#> plan voucher index PRIMARY (Using where)
#> + A voucher IX
#> + A voucher.PRIMARY X ('2200000000000000101')
#> + A voucher.PRIMARY X ('3300000000000000101')
#> + A voucher.PRIMARY X ('3300000000000000102')
#> + A voucher.PRIMARY X ('4400000000000000101')
#> + A voucher.PRIMARY X ('5500000000000000101')
#> + A voucher.PRIMARY X (supremum pseudo-record)
-- session B
BEGIN;
UPDATE `voucher` SET `redeemed` = 1 WHERE `code` = '5500000000000000101';
#> plan voucher range PRIMARY (Using where)
#> waits
#> + B voucher IX
#> + B voucher.PRIMARY X,REC_NOT_GAP ('5500000000000000101') WAITING
-- session C
BEGIN;
INSERT INTO `voucher` VALUES ('6600000000000000101',0);
#> waits
#> + C voucher IX
#> + C voucher.PRIMARY X,INSERT_INTENTION (supremum pseudo-record) WAITING
