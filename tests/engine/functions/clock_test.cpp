#include "functions/calls.hpp"
#include "support/catch.hpp"

namespace rexxlens {
namespace {

// Tuesday 5 March 2024, 16:05:09.012345.
Setup atTeaTime() {
  return {.localMicroseconds = 1'709'654'709'012'345};
}

TEST_CASE("DATE gives today in every format") {
  check({{"date()", "5 Mar 2024"},
         {"date('B') date('C') date('D') date('J')", "738949 8831 65 24065"},
         {"date('E') date('O') date('U')", "05/03/24 24/03/05 03/05/24"},
         {"date('standard') date('Month') date('w')", "20240305 March Tuesday"},
         {"date('X')", "Error 40"}},
        atTeaTime());
}

TEST_CASE("DATE converts") {
  check({{"date('S', '29 Feb 2000') date(, '19991231', 'S')", "20000229 31 Dec 1999"},
         {"date('S', 0, 'B') date('S', 3652058, 'B')", "00010101 99991231"},
         {"date('W', '1 Jan 0001') date('B', '1 Jan 1900')", "Monday 693595"},
         {"date('S', 366, 'D') date('S', 1, 'C') date('S', 99365, 'J')",
          "20241231 20000101 19991231"},
         {"date('S', '31/12/73', 'E') date('S', '01/01/74', 'U')", "20731231 19740101"},
         {"date('D', '23/03/01', 'O') date('M', '20240901', 'S')", "60 September"}},
        atTeaTime());
}

TEST_CASE("DATE takes other separators") {
  check(
      {{"date('S', , , '-') date('E', , , '') date('N', , , '/')", "2024-03-05 050324 5/Mar/2024"},
       {"date('U', '2024-12-25', 'S', '.', '-')", "12.25.24"},
       {"date('N', '5Mar2024', , '¬', '')", "5¬Mar¬2024"},
       {"date('S', '25¬Dec¬2024', , , '¬')", "20241225"},
       {"date('B', , , '-')", "Error 40"},
       {"date('S', , , 'x')", "Error 40"},
       {"date('S', , , '--')", "Error 40"},
       {"date('S', , , , '-')", "Error 40"}},
      atTeaTime());
}

TEST_CASE("DATE refuses what IBM refuses") {
  check({{"date('S', '29 Feb 1900')", "Error 40"},
         {"date('S', '05 Mar 2024')", "Error 40"},
         {"date('S', '5 MAR 2024')", "Error 40"},
         {"date('S', '5 Mar 2024 ')", "Error 40"},
         {"date('N', '20241301', 'S')", "Error 40"},
         {"date('N', '00001231', 'S')", "Error 40"},
         {"date('N', 3652059, 'B')", "Error 40"},
         {"date('N', 367, 'D')", "Error 40"},
         {"date('N', '23366', 'J')", "Error 40"},
         {"date('N', '', 'B')", "Error 40"},
         {"date('N', 'March', 'M')", "Error 40"},
         {"date('J', '5 Mar 2024')", "Error 40"},
         {"date('N', , 'S')", "Error 40"}},
        atTeaTime());
}

TEST_CASE("TIME gives now in every format") {
  check({{"time() time('L') time('civil')", "16:05:09 16:05:09.012345 4:05pm"},
         {"time('H') time('M') time('S')", "16 965 57909"},
         {"time('E') time('R') time('E')", "0 0 0"},
         {"time('X')", "Error 40"}},
        atTeaTime());
}

TEST_CASE("TIME converts") {
  check({
      {"time('C', '00:00:00') time('C', '12:00:00')", "12:00am 12:00pm"},
      {"time(, '12:30am', 'C') time(, '1:05pm', 'C')", "00:30:00 13:05:00"},
      {"time('L', 86399, 'S') time('N', 61, 'M') time('M', 2, 'H')",
       "23:59:59.000000 01:01:00 120"},
      {"time('S', '00:01:01.999999', 'L')", "61"},
      {"time('S', '24:00:00')", "Error 40"},
      {"time('S', '10:60:00')", "Error 40"},
      {"time('S', '1:00:00')", "Error 40"},
      {"time('S', '13:00pm', 'C')", "Error 40"},
      {"time('E', '10:00:00')", "Error 40"},
      {"time('S', , 'N')", "Error 40"},
  });
}

TEST_CASE("a clock before 1970 still reads right") {
  check({{"date() time('L')", "31 Dec 1969 23:59:59.999999"}}, {.localMicroseconds = -1});
}

}  // namespace
}  // namespace rexxlens
