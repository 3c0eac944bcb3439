/** Built-in functions that take no lock, change nothing and do not pause. Any other name may be a stored function. */
export const PURE_FUNCTIONS: ReadonlySet<string> = new Set(
  `
  abs ceil ceiling floor round truncate sign pow power sqrt exp ln log crc32 conv
  if ifnull nullif coalesce isnull greatest least field find_in_set elt
  concat concat_ws lower lcase upper ucase left right substring substr substring_index trim ltrim rtrim lpad rpad
  replace reverse length char_length character_length locate instr ascii strcmp hex unhex sha2 soundex regexp_like
  uuid_to_bin bin_to_uuid inet_aton inet_ntoa inet6_aton inet6_ntoa
  now sysdate curdate curtime current_date current_time current_timestamp localtime localtimestamp
  utc_date utc_time utc_timestamp unix_timestamp from_unixtime convert_tz str_to_date date_format
  date time timestamp year quarter month week yearweek day dayofmonth dayofweek dayofyear weekday hour minute second
  date_add date_sub datediff timediff timestampdiff extract last_day to_days
  json_extract json_unquote json_contains json_overlaps json_length json_value member_of
  count sum avg min max group_concat row_number rank dense_rank lag lead
  `
    .trim()
    .split(/\s+/),
);
