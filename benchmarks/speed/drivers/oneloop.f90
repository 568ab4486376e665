! OneLOop, which has no cache: scalar integrals, and B to rank 2.
subroutine prepare(work) bind(c)
  use avh_olo
  use driver
  implicit none
  type(workload), intent(in) :: work

  call olo_unit(-1)
  call olo_onshell(0d0)
end subroutine

subroutine evaluate(work, points, finite) bind(c)
  use avh_olo
  use driver
  implicit none
  type(workload), intent(in) :: work
  integer(c_int), value :: points
  complex(c_double_complex), optional :: finite(work%count, points)
  real(c_double), pointer :: s(:, :)
  complex(c_double_complex), pointer :: m(:, :)
  complex(c_double_complex) :: r(0:2, 4)
  logical :: widths
  integer :: i

  call unpack_points(work, s, m)
  do i = 1, points
    widths = any(aimag(m(:, i)) /= 0)
    if (work%legs == 4 .and. widths) then
      call olo_d0(r(:, 1), s(1, i), s(2, i), s(3, i), s(4, i), s(5, i), s(6, i), m(1, i), m(2, i), m(3, i), m(4, i))
    else if (work%legs == 4) then
      call olo_d0(r(:, 1), s(1, i), s(2, i), s(3, i), s(4, i), s(5, i), s(6, i), &
                  real(m(1, i)), real(m(2, i)), real(m(3, i)), real(m(4, i)))
    else if (work%legs == 3 .and. widths) then
      call olo_c0(r(:, 1), s(1, i), s(2, i), s(3, i), m(1, i), m(2, i), m(3, i))
    else if (work%legs == 3) then
      call olo_c0(r(:, 1), s(1, i), s(2, i), s(3, i), real(m(1, i)), real(m(2, i)), real(m(3, i)))
    else if (work%rank == 0 .and. widths) then
      call olo_b0(r(:, 1), s(1, i), m(1, i), m(2, i))
    else if (work%rank == 0) then
      call olo_b0(r(:, 1), s(1, i), real(m(1, i)), real(m(2, i)))
    else if (widths) then
      call olo_b11(r(:, 4), r(:, 3), r(:, 2), r(:, 1), s(1, i), m(1, i), m(2, i))
    else
      call olo_b11(r(:, 4), r(:, 3), r(:, 2), r(:, 1), s(1, i), real(m(1, i)), real(m(2, i)))
    end if
    if (present(finite)) finite(:, i) = r(0, 1:work%count)
  end do
end subroutine
