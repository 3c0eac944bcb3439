#> Recorded on MySQL 9.7.4
-- An indexer copies rows with INSERT ... SELECT while an import deletes source rows in two steps.
CREATE TABLE `aisle_item` (
  `link_id` int NOT NULL AUTO_INCREMENT,
  `aisle_id` int unsigned NOT NULL,
  `item_id` int unsigned NOT NULL,
  `sort_no` int NOT NULL DEFAULT '0',
  PRIMARY KEY (`link_id`),
  UNIQUE KEY `AISLE_ITEM_PAIR` (`aisle_id`,`item_id`),
  KEY `AISLE_ITEM_ITEM` (`item_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
CREATE TABLE `aisle_item_flat` (
  `aisle_id` int unsigned NOT NULL,
  `item_id` int unsigned NOT NULL,
  `sort_no` int DEFAULT NULL,
  PRIMARY KEY (`aisle_id`,`item_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
INSERT INTO `aisle_item` VALUES (1,1,101,0),(2,1,102,1),(3,2,103,0),(4,2,104,1),(5,3,105,0),(6,3,106,1),(7,4,107,0),(8,4,108,1);

-- session A
BEGIN;
DELETE FROM `aisle_item` WHERE (`item_id` IN ('106'));
#> plan aisle_item range AISLE_ITEM_ITEM (Using where)
#> + A aisle_item IX
#> + A aisle_item.AISLE_ITEM_ITEM X (106, 6)
#> + A aisle_item.AISLE_ITEM_ITEM X,GAP (107, 7)
#> + A aisle_item.PRIMARY X,REC_NOT_GAP (6)
-- session B
BEGIN;
INSERT INTO `aisle_item_flat` (`aisle_id`,`item_id`,`sort_no`) SELECT `aisle_id`, `item_id`, `sort_no` FROM `aisle_item`;
#> plan aisle_item_flat ALL
#> plan aisle_item ALL
#> waits
#> + B aisle_item IS
#> + B aisle_item.PRIMARY S (1)
#> + B aisle_item.PRIMARY S (2)
#> + B aisle_item.PRIMARY S (3)
#> + B aisle_item.PRIMARY S (4)
#> + B aisle_item.PRIMARY S (5)
#> + B aisle_item.PRIMARY S (6) WAITING
#> + B aisle_item_flat IX
-- session A
DELETE FROM `aisle_item` WHERE (`item_id` IN ('101','102'));
#> plan aisle_item range AISLE_ITEM_ITEM (Using where)
#> deadlock
#> B resumes: ok
#> - A aisle_item IX
#> - A aisle_item.AISLE_ITEM_ITEM X (106, 6)
#> - A aisle_item.AISLE_ITEM_ITEM X,GAP (107, 7)
#> - A aisle_item.PRIMARY X,REC_NOT_GAP (6)
#> - B aisle_item.PRIMARY S (6) WAITING
#> + B aisle_item.PRIMARY S (6)
#> + B aisle_item.PRIMARY S (7)
#> + B aisle_item.PRIMARY S (8)
#> + B aisle_item.PRIMARY S (supremum pseudo-record)
