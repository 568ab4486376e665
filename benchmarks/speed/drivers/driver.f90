! The workload of driver.h, for the adapters written in Fortran.
module driver
  use, intrinsic :: iso_c_binding
  implicit none

  type, bind(c) :: workload
    integer(c_int) :: legs, rank, count, points
    type(c_ptr) :: invariants, masses, momenta, settings
  end type

contains

  subroutine unpack_points(work, s, m)
    type(workload), intent(in) :: work
    real(c_double), pointer, intent(out) :: s(:, :)
    complex(c_double_complex), pointer, intent(out) :: m(:, :)

    call c_f_pointer(work%invariants, s, [work%legs*(work%legs - 1)/2, work%points])
    call c_f_pointer(work%masses, m, [work%legs, work%points])
  end subroutine
end module
