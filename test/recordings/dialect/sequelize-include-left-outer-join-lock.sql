#> Recorded on MySQL 9.7.4
-- Sequelize's findOne with an include and a lock also locks the joined rows, or the gap where they would be.
CREATE TABLE IF NOT EXISTS `Carts` (`id` INTEGER NOT NULL auto_increment , `open` TINYINT(1) DEFAULT true, `deletedAt` DATETIME, PRIMARY KEY (`id`)) ENGINE=InnoDB;
CREATE TABLE IF NOT EXISTS `CartItems` (`id` INTEGER NOT NULL auto_increment , `qty` INTEGER, `CartId` INTEGER, PRIMARY KEY (`id`), FOREIGN KEY (`CartId`) REFERENCES `Carts` (`id`) ON DELETE SET NULL ON UPDATE CASCADE) ENGINE=InnoDB;
INSERT INTO `Carts` (`id`) VALUES (1),(2),(3),(4),(5),(6);
INSERT INTO `CartItems` VALUES (1,1,1),(2,4,2),(3,2,2),(4,1,3),(5,1,5),(6,3,5),(7,1,6),(8,2,6);

-- session A
START TRANSACTION;
SELECT `Cart`.`id`, `Cart`.`open`, `items`.`id` AS `items.id`, `items`.`qty` AS `items.qty` FROM `Carts` AS `Cart` LEFT OUTER JOIN `CartItems` AS `items` ON `Cart`.`id` = `items`.`CartId` WHERE (`Cart`.`deletedAt` IS NULL AND `Cart`.`id` = 2) FOR UPDATE;
#> plan Cart const PRIMARY
#> plan items ref CartId
#> row ["2","1","2","4"]
#> row ["2","1","3","2"]
#> + A CartItems IX
#> + A CartItems.CartId X (2, 2)
#> + A CartItems.CartId X (2, 3)
#> + A CartItems.CartId X,GAP (3, 4)
#> + A CartItems.PRIMARY X,REC_NOT_GAP (2)
#> + A CartItems.PRIMARY X,REC_NOT_GAP (3)
#> + A Carts IX
#> + A Carts.PRIMARY X,REC_NOT_GAP (2)
SELECT `Cart`.`id`, `Cart`.`open`, `items`.`id` AS `items.id`, `items`.`qty` AS `items.qty` FROM `Carts` AS `Cart` LEFT OUTER JOIN `CartItems` AS `items` ON `Cart`.`id` = `items`.`CartId` WHERE (`Cart`.`deletedAt` IS NULL AND `Cart`.`id` = 4) FOR UPDATE;
#> plan Cart const PRIMARY
#> plan items ref CartId
#> row ["4","1",null,null]
#> + A CartItems.CartId X,GAP (5, 5)
#> + A Carts.PRIMARY X,REC_NOT_GAP (4)
UPDATE `Carts` SET `open`=false WHERE (`deletedAt` IS NULL AND `id` = 2);
#> plan Carts range PRIMARY (Using where)
