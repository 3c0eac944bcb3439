#> Recorded on MySQL 9.7.4
-- The set-up is a dump, with versioned comments, table options and a child that comes before its parent.
/*!40101 SET @OLD_SQL_MODE=@@SQL_MODE, SQL_MODE='NO_AUTO_VALUE_ON_ZERO' */;
/*!40014 SET @OLD_FOREIGN_KEY_CHECKS=@@FOREIGN_KEY_CHECKS, FOREIGN_KEY_CHECKS=0 */;
DROP TABLE IF EXISTS `city`;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `city` (
  `id` int unsigned NOT NULL AUTO_INCREMENT,
  `land_id` smallint unsigned NOT NULL COMMENT 'see land',
  `name` varchar(40) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`id`) USING BTREE,
  KEY `fk_city_land` (`land_id`) USING BTREE,
  CONSTRAINT `fk_city_land` FOREIGN KEY (`land_id`) REFERENCES `land` (`id`) ON DELETE RESTRICT
) ENGINE=InnoDB AUTO_INCREMENT=41 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_0900_ai_ci ROW_FORMAT=DYNAMIC COMMENT='Places';
LOCK TABLES `city` WRITE;
/*!40000 ALTER TABLE `city` DISABLE KEYS */;
INSERT INTO `city` VALUES (0,1,'Unknown'),(4,1,'Oslo'),(9,2,'L\'Aquila'),(12,3,'Graz'),(15,3,'Linz');
/*!40000 ALTER TABLE `city` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `land`;
CREATE TABLE `land` (`id` smallint unsigned NOT NULL, `iso` char(2) NOT NULL, PRIMARY KEY (`id`)) ENGINE=InnoDB DEFAULT CHARSET=latin1;
INSERT INTO `land` VALUES (1,'NO'),(2,'IT'),(3,'AT');
/*!40014 SET FOREIGN_KEY_CHECKS=@OLD_FOREIGN_KEY_CHECKS */;
/*!40101 SET SQL_MODE=@OLD_SQL_MODE */;

-- session A
BEGIN;
INSERT INTO city (land_id, name) VALUES (2, 'Bari');
#> + A city IX
#> + A land IS
#> + A land.PRIMARY S,REC_NOT_GAP (2)
SELECT /*!40001 SQL_NO_CACHE */ * FROM city WHERE land_id = 2 FOR UPDATE;
#> plan city ref fk_city_land
#> row ["9","2","L'Aquila"]
#> row ["41","2","Bari"]
#> + A city.PRIMARY X,REC_NOT_GAP (41)
#> + A city.PRIMARY X,REC_NOT_GAP (9)
#> + A city.fk_city_land X (2, 9)
#> + A city.fk_city_land X,GAP (2, 41)
#> + A city.fk_city_land X,GAP (3, 12)
#> + A city.fk_city_land X,REC_NOT_GAP (2, 41)
UPDATE city SET name = 'None' WHERE id = 0;
#> plan city range PRIMARY (Using where)
#> + A city.PRIMARY X,REC_NOT_GAP (0)
