! COLLIER in its default mode, with no global cache and no output files.
subroutine prepare(work) bind(c)
  use collier
  use driver
  implicit none
  type(workload), intent(in) :: work

  call Init_cll(max(3, work%legs), max(3, work%legs, work%rank), '')
  call SwitchOffErrStop_cll()
  ! Moves its finite parts from the factor Gamma(1+eps) to r_Gamma.
  call SetDeltaIR_cll(0d0, acos(-1d0)**2/6)
end subroutine

subroutine evaluate(work, points, finite) bind(c)
  use collier
  use driver
  implicit none
  type(workload), intent(in) :: work
  integer(c_int), value :: points
  complex(c_double_complex), optional :: finite(work%count, points)
  real(c_double), pointer :: s(:, :)
  complex(c_double_complex), pointer :: m(:, :)
  complex(c_double_complex) :: p(6)
  complex(c_double_complex), dimension(0:work%rank/2, 0:work%rank) :: b, b_uv
  complex(c_double_complex), dimension(0:work%rank/2, 0:work%rank, 0:work%rank) :: c, c_uv
  complex(c_double_complex), dimension(0:work%rank/2, 0:work%rank, 0:work%rank, 0:work%rank) :: d, d_uv
  integer :: i, r, pairs, twos, ones, threes

  call unpack_points(work, s, m)
  if (work%legs > 4) then
    call evaluate_components()
    return
  end if
  do i = 1, points
    if (work%legs == 2) then
      p(1) = s(1, i)
      if (work%rank == 0) then
        call B0_cll(b(0, 0), p(1), m(1, i), m(2, i))
      else
        call B_cll(b, b_uv, p(1), m(1, i), m(2, i), work%rank)
      end if
      if (present(finite)) finite(:, i) = [((b(pairs, r - 2*pairs), pairs=r/2, 0, -1), r=0, work%rank)]
    else if (work%legs == 4) then
      p = s(:, i)
      if (work%rank == 0) then
        call D0_cll(d(0, 0, 0, 0), p(1), p(2), p(3), p(4), p(5), p(6), m(1, i), m(2, i), m(3, i), m(4, i))
      else
        call D_cll(d, d_uv, p(1), p(2), p(3), p(4), p(5), p(6), m(1, i), m(2, i), m(3, i), m(4, i), work%rank)
      end if
      if (present(finite)) finite(:, i) = &
        [((((d(pairs, ones, r - 2*pairs - ones - threes, threes), threes=0, r - 2*pairs - ones), &
            ones=r - 2*pairs, 0, -1), pairs=r/2, 0, -1), r=0, work%rank)]
    else
      p(1:3) = s(:, i)
      if (work%rank == 0) then
        call C0_cll(c(0, 0, 0), p(1), p(2), p(3), m(1, i), m(2, i), m(3, i))
      else
        call C_cll(c, c_uv, p(1), p(2), p(3), m(1, i), m(2, i), m(3, i), work%rank)
      end if
      if (present(finite)) finite(:, i) = &
        [(((c(pairs, r - 2*pairs - twos, twos), twos=0, r - 2*pairs), pairs=r/2, 0, -1), r=0, work%rank)]
    end if
  end do
contains
  subroutine evaluate_components()
    real(c_double), pointer :: k(:, :, :)
    complex(c_double_complex) :: t(work%count), t_uv(work%count)

    call c_f_pointer(work%momenta, k, [4, work%legs - 1, work%points])
    do i = 1, points
      call TNten_cll(t, t_uv, cmplx(k(:, :, i), kind=c_double), cmplx(s(:, i), kind=c_double), m(:, i), work%legs, &
                     work%rank)
      if (present(finite)) finite(:, i) = t
    end do
  end subroutine
end subroutine
