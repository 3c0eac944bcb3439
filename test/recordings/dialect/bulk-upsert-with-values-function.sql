#> Recorded on MySQL 9.7.4
-- A bulk upsert on a unique secondary key updates one row through VALUES() and inserts another.
CREATE TABLE IF NOT EXISTS `Prices` (`id` INTEGER NOT NULL auto_increment , `sku` VARCHAR(20) NOT NULL UNIQUE, `cents` INTEGER NOT NULL, `updatedAt` DATETIME NOT NULL, PRIMARY KEY (`id`)) ENGINE=InnoDB;
INSERT INTO `Prices` VALUES (1,'bolt',10,'2024-01-01'),(2,'hinge',250,'2024-01-01'),(3,'nut',5,'2024-01-01'),(4,'washer',2,'2024-01-01');

-- session A
START TRANSACTION;
INSERT INTO `Prices` (`id`,`sku`,`cents`,`updatedAt`) VALUES (NULL,'hinge',275,'2024-04-02 08:00:00'),(NULL,'rivet',7,'2024-04-02 08:00:00') ON DUPLICATE KEY UPDATE `cents`=VALUES(`cents`),`updatedAt`=VALUES(`updatedAt`);
#> + A Prices IX
#> + A Prices.PRIMARY X (supremum pseudo-record)
#> + A Prices.PRIMARY X,GAP (5)
#> + A Prices.PRIMARY X,REC_NOT_GAP (2)
#> + A Prices.sku X ('hinge', 2)
SELECT `sku`, `cents` FROM `Prices` AS `Price` WHERE `Price`.`sku` IN ('hinge', 'rivet');
#> plan Price range sku (Using index condition)
#> row ["hinge","275"]
#> row ["rivet","7"]
-- session B
START TRANSACTION;
INSERT INTO `Prices` (`id`,`sku`,`cents`,`updatedAt`) VALUES (NULL,'anchor',90,'2024-04-02 08:00:01') ON DUPLICATE KEY UPDATE `cents`=VALUES(`cents`);
#> waits
#> + B Prices IX
#> + B Prices.PRIMARY X,INSERT_INTENTION (supremum pseudo-record) WAITING
