#> Recorded on MySQL 9.7.4
-- Two runners claim rows by joining an UPDATE to a derived table read with SKIP LOCKED.
CREATE TABLE `outbox_steps` (
  `step_id` bigint unsigned NOT NULL AUTO_INCREMENT,
  `state` varchar(20) NOT NULL,
  `run_after` datetime DEFAULT NULL,
  `weight` tinyint unsigned NOT NULL DEFAULT '10',
  `lease_id` bigint unsigned NOT NULL DEFAULT '0',
  `leased_at` datetime DEFAULT NULL,
  PRIMARY KEY (`step_id`),
  KEY `lease_state_weight_run` (`lease_id`,`state`,`weight`,`run_after`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
INSERT INTO `outbox_steps` VALUES (1,'done','2025-04-01 08:00:00',10,0,NULL),(2,'done','2025-04-01 08:05:00',10,0,NULL),(3,'waiting','2025-04-02 08:00:00',10,0,NULL),(4,'waiting','2025-04-02 08:01:00',10,0,NULL),(5,'waiting','2025-04-02 08:02:00',10,0,NULL),(6,'waiting','2025-04-02 08:03:00',10,0,NULL),(7,'waiting','2025-04-02 08:04:00',10,0,NULL),(8,'active','2025-04-02 07:00:00',10,50,'2025-04-02 08:30:00');

-- session A
BEGIN;
UPDATE `outbox_steps` s JOIN (SELECT `step_id` FROM `outbox_steps` WHERE `lease_id` = 0 AND `state` = 'waiting' AND `run_after` <= '2025-04-02 09:00:00' ORDER BY `weight`, `run_after` LIMIT 2 FOR UPDATE SKIP LOCKED) picked ON picked.`step_id` = s.`step_id` SET s.`lease_id` = 51, s.`leased_at` = '2025-04-02 09:00:00';
#> plan <derived2> ALL
#> plan s eq_ref PRIMARY
#> plan outbox_steps ref lease_state_weight_run (Using where; Using index)
#> + A outbox_steps IX
#> + A outbox_steps.PRIMARY X,REC_NOT_GAP (3)
#> + A outbox_steps.PRIMARY X,REC_NOT_GAP (4)
#> + A outbox_steps.lease_state_weight_run X (0, 'waiting', 10, 0x99B6448000, 3)
#> + A outbox_steps.lease_state_weight_run X (0, 'waiting', 10, 0x99B6448040, 4)
-- session B
BEGIN;
UPDATE `outbox_steps` s JOIN (SELECT `step_id` FROM `outbox_steps` WHERE `lease_id` = 0 AND `state` = 'waiting' AND `run_after` <= '2025-04-02 09:00:00' ORDER BY `weight`, `run_after` LIMIT 2 FOR UPDATE SKIP LOCKED) picked ON picked.`step_id` = s.`step_id` SET s.`lease_id` = 52, s.`leased_at` = '2025-04-02 09:00:01';
#> plan <derived2> ALL
#> plan s eq_ref PRIMARY
#> plan outbox_steps ref lease_state_weight_run (Using where; Using index)
#> + B outbox_steps IX
#> + B outbox_steps.PRIMARY X,REC_NOT_GAP (5)
#> + B outbox_steps.PRIMARY X,REC_NOT_GAP (6)
#> + B outbox_steps.lease_state_weight_run X (0, 'waiting', 10, 0x99B6448080, 5)
#> + B outbox_steps.lease_state_weight_run X (0, 'waiting', 10, 0x99B64480C0, 6)
