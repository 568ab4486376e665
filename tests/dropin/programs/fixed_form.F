      implicit none
#include "looptools.h"
      call ltini
      print '(a, 2es26.17)', 'B0:', B0(1000D0, 50D0, 80D0)
      call ltexi
      end
