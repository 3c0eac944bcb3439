#> Recorded on MySQL 9.7.4
-- Deletes on the two ends of a link table both cascade into it, and one session goes on to the other end.
CREATE TABLE `Album` (
  `id` char(6) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
CREATE TABLE `Photo` (
  `id` char(6) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
CREATE TABLE `_AlbumPhoto` (
  `id` char(6) NOT NULL,
  `albumId` char(6) NOT NULL,
  `photoId` char(6) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `pair_unique` (`albumId`,`photoId`),
  KEY `photo_index` (`photoId`),
  CONSTRAINT `fk_link_album` FOREIGN KEY (`albumId`) REFERENCES `Album` (`id`) ON DELETE CASCADE,
  CONSTRAINT `fk_link_photo` FOREIGN KEY (`photoId`) REFERENCES `Photo` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
INSERT INTO `Album` VALUES ('alb001'),('alb002');
INSERT INTO `Photo` VALUES ('pho001'),('pho002'),('pho003');
INSERT INTO `_AlbumPhoto` VALUES ('lnk001','alb001','pho001'),('lnk002','alb001','pho002'),('lnk003','alb002','pho003');

-- session A
BEGIN;
DELETE FROM `Album` WHERE `id` = 'alb001';
#> plan Album range PRIMARY (Using where)
#> + A Album IX
#> + A Album.PRIMARY X,REC_NOT_GAP ('alb001')
#> + A _AlbumPhoto IS
#> + A _AlbumPhoto IX
#> + A _AlbumPhoto.PRIMARY X,REC_NOT_GAP ('lnk001')
#> + A _AlbumPhoto.PRIMARY X,REC_NOT_GAP ('lnk002')
#> + A _AlbumPhoto.pair_unique S,GAP ('alb002', 'pho003', 'lnk003')
#> + A _AlbumPhoto.pair_unique S,REC_NOT_GAP ('alb001', 'pho001', 'lnk001')
#> + A _AlbumPhoto.pair_unique S,REC_NOT_GAP ('alb001', 'pho002', 'lnk002')
-- session B
BEGIN;
DELETE FROM `Photo` WHERE `id` = 'pho002';
#> plan Photo range PRIMARY (Using where)
#> waits
#> + A _AlbumPhoto.photo_index X,REC_NOT_GAP ('pho002', 'lnk002')
#> + B Photo IX
#> + B Photo.PRIMARY X,REC_NOT_GAP ('pho002')
#> + B _AlbumPhoto IS
#> + B _AlbumPhoto.photo_index S ('pho002', 'lnk002') WAITING
-- session A
DELETE FROM `Photo` WHERE `id` IN ('pho001','pho002');
#> plan Photo range PRIMARY (Using where)
#> B resumes: deadlock
#> - B Photo IX
#> - B Photo.PRIMARY X,REC_NOT_GAP ('pho002')
#> - B _AlbumPhoto IS
#> - B _AlbumPhoto.photo_index S ('pho002', 'lnk002') WAITING
#> + A Photo IX
#> + A Photo.PRIMARY X,REC_NOT_GAP ('pho001')
#> + A Photo.PRIMARY X,REC_NOT_GAP ('pho002')
#> + A _AlbumPhoto.photo_index S,GAP ('pho001', 'lnk001')
#> + A _AlbumPhoto.photo_index S,GAP ('pho002', 'lnk002')
#> + A _AlbumPhoto.photo_index S,GAP ('pho003', 'lnk003')
#> + A _AlbumPhoto.photo_index X,REC_NOT_GAP ('pho001', 'lnk001')
