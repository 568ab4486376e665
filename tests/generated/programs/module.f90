! Prints what the Fortran module and the plain externals give, one labelled line each, for a test to judge.
program module_calls
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use oneloopgen
    implicit none

    real(dp), parameter :: p(3) = [1, 2, 30], real_masses(3) = [1, 2, 3]
    complex(dp), parameter :: wide = (2, -0.5_dp), masses(3) = [(1.0_dp, 0), wide, (3.0_dp, 0)]
    real(dp), parameter :: s(6) = [1, 2, 3, 4, 50, -6]
    complex(dp), parameter :: box_masses(4) = [masses, (4.0_dp, 0)]
    complex(dp) :: box(11, -2:0), boxes(1, 11, -2:0)
    complex(dp) :: value, roomy(20, -2:1), uv(20), exact(7, -2:1), scalars(3), tensors(3, 9, -2:0), uvs(3, 7)
    real(dp) :: error, errors(3), invariants(3, 3), mass_columns(3, 3), none(3, 0)
    integer :: status, statuses(3), i
    character(200) :: text

    call show("a0", [olg_a0(2.0_dp), olg_a0(wide, mu2=3.0_dp)])
    call show("b", [olg_b0(9.0_dp, 1.0_dp, wide), olg_b1(9.0_dp, 1.0_dp, wide), olg_b00(9.0_dp, 1.0_dp, wide), &
                    olg_b11(9.0_dp, 1.0_dp, wide), olg_db0(9.0_dp, 1.0_dp, wide), olg_db1(9.0_dp, 1.0_dp, wide), &
                    olg_db00(9.0_dp, 1.0_dp, wide), olg_db11(9.0_dp, 1.0_dp, wide)])
    value = olg_c0(p(1), p(2), p(3), 1.0_dp, wide, 3.0_dp, mu2=5.0_dp, eps=1, norm=olg_norm_one, rtol=1e-12_dp, &
                   width=olg_width_portable, error=error, status=status)
    call show("c0 with options", [complex(dp) :: value, error, status])
    call show("onshell", [olg_db0(1.000000001_dp, 0.0_dp, 1.0_dp, eps=-1, onshell=1e-6_dp)])

    scalars = olg_c0(p(1), p(2), [-5.0_dp, 10.0_dp, 30.0_dp], 1.0_dp, wide, real_masses, mu2=real_masses)
    call show("elemental", scalars)
    scalars = olg_a0([wide, conjg(wide), wide], eps=[0, 0, -1], error=errors, status=statuses)
    call show("elemental with statuses", [complex(dp) :: scalars, errors(1), statuses])

    call olg_tensor(p, masses, 2, roomy, powers=[1, 2, 1], mu2=5.0_dp, order=1, uv=uv, error=error, status=status)
    call show("tensor", [complex(dp) :: roomy(:7, :), uv(:7), error, status])
    call olg_tensor(p, masses, 1, roomy, derivative=[1, 0, 0, 0, 1, 0])
    call show("derivative", roomy(:3, 0))
    call olg_tensor(p, masses, 1, roomy, derivative=[1, 0], status=status)
    call show("too few derivatives", [complex(dp) :: roomy(1, 0), status])
    call olg_scalar_batch(olg_function_c0, reshape(p, [1, 3]), reshape(masses, [1, 3]), scalars(:1), &
                          derivative=[0, 1, 0, 0, 0, 0])
    call olg_tensor_batch(reshape(p, [1, 3]), reshape(masses, [1, 3]), 1, tensors(:1, :, :), derivative=[0, 1, 0, 0, 0, 0])
    call show("derivatives in batches", [scalars(1), tensors(1, 2, 0)])
    call show("coefficient", [olg_coefficient("001", p, masses, powers=[1, 2, 1], mu2=5.0_dp, eps=1), &
                              olg_coefficient("0", [real(dp) ::], [2.0_dp], derivative=[1])])
    value = olg_coefficient("3", p, masses, status=status)
    call show("no such coefficient", [complex(dp) :: value, status])
    call olg_tensor([real(dp) ::], [2.0_dp], 2, roomy)
    call show("tadpole", [roomy(olg_index(1, "00"), -2:0)])

    invariants = spread(p, 1, 3)
    invariants(:, 3) = [-5, 10, 30]
    mass_columns = spread(real_masses, 1, 3)
    call olg_scalar_batch(olg_function_c0, invariants, spread(masses, 1, 3), scalars, threads=2)
    call show("scalar batch", scalars)
    call olg_scalar_batch(olg_function_a0, none, mass_columns(:, 2:2), scalars(3:1:-1), mu2s=[1.0_dp, 2.0_dp, 3.0_dp])
    call show("backward batch", scalars)
    call olg_tensor_batch(invariants, mass_columns, 2, tensors, mu2=5.0_dp, uv=uvs, errors=errors, statuses=statuses)
    call show("tensor batch", [complex(dp) :: tensors(:, :7, :), uvs, errors, statuses])

    call olg_scalar_batch(olg_function_a0, none, reshape([wide, conjg(wide), wide], [3, 1]), scalars, &
                          statuses=statuses, status=status)
    call show("bad point", [complex(dp) :: scalars, statuses, status])
    value = olg_b0(1.0_dp, 1.0_dp, conjg(wide), status=status)
    call show("bad mass", [complex(dp) :: value, status])
    call olg_tensor(p, masses, 3, exact, status=status)
    call show("too small", [complex(dp) :: exact(1, 0), status])
    call olg_tensor(p(:2), masses, 0, exact, status=status)
    call show("too few invariants", [complex(dp) :: exact(1, 0), status])
    call olg_tensor(p, masses, 0, exact, powers=[1, 1], status=status)
    call show("too few powers", [complex(dp) :: exact(1, 0), status])
    call olg_scalar_batch(olg_function_b0, invariants, mass_columns, scalars, status=status)
    call show("too many legs", [complex(dp) :: scalars(1), status])
    call olg_tensor_batch(invariants(:2, :), mass_columns, 2, tensors, status=status)
    call show("too few points", [complex(dp) :: tensors(1, 1, 0), status])
    call olg_tensor_batch(invariants, mass_columns, 2, tensors, rtol=2.0_dp, status=status)
    call show("bad rtol", [complex(dp) :: tensors(1, 1, 0), status])
    call olg_tensor_batch(invariants, mass_columns, 2, tensors, mu2=-1.0_dp, status=status)
    call show("bad mu2", [complex(dp) :: tensors(1, 1, 0), status])

    scalars = olg_d0(s(1), s(2), s(3), s(4), s(5), [-6.0_dp, -7.0_dp, -8.0_dp], 1.0_dp, wide, 3.0_dp, box_masses(4))
    call show("d0", scalars)
    call olg_scalar_batch(olg_function_d0, spread(s, 1, 1), spread(box_masses, 1, 1), scalars(:1))
    call show("d0 batch", scalars(:1))
    call olg_tensor(s, box_masses, 2, box, powers=[1, 1, 1, 2], uv=uv, error=error, status=status)
    call show("box", [complex(dp) :: box, uv(:11), error, status])
    call olg_tensor_batch(spread(s, 1, 1), spread(box_masses, 1, 1), 2, boxes, powers=[1, 1, 1, 2])
    call show("box batch", [boxes(1, olg_index(4, "13"), 0)])
    value = olg_d0(s(1), s(2), s(3), s(4), s(5), s(6), 1.0_dp, 2.0_dp, 3.0_dp, 4.0_dp, eps=1, status=status)
    call show("d0 beyond its order", [complex(dp) :: value, status])
    call olg_f77_d0(s(1), s(2), s(3), s(4), s(5), s(6), masses(1), wide, masses(3), box_masses(4), 1.0_dp, 0, value, &
                    status)
    call show("f77 d0", [complex(dp) :: value, status])

    call olg_f77_a0(wide, 3.0_dp, 0, value, status)
    call show("f77 a0", [complex(dp) :: value, status])
    call olg_f77_db11(9.0_dp, masses(1), wide, 1.0_dp, 1, value, status)
    call show("f77 db11", [complex(dp) :: value, status])
    call olg_f77_c0(p(1), p(2), p(3), masses(1), wide, masses(3), 1.0_dp, 0, value, status)
    call show("f77 c0", [complex(dp) :: value, status])
    call olg_f77_tensor(3, 2, p, masses, [1, 2, 1], 5.0_dp, 1, 0, 1e-10_dp, 0.0_dp, exact, uv, error, status)
    call show("f77 tensor", [complex(dp) :: exact, uv(:7), error, status])
    call olg_f77_count(3, 3, status)
    call olg_f77_index(3, "001   ", i)
    call show("indices", [complex(dp) :: status, i, olg_count(3, 3), olg_index(3, "001 "), olg_index(3, "7")])

    call olg_f77_strerror(olg_bad_mass, text)
    print "(*(a))", "texts:", olg_version(), "|", trim(olg_name(3, 8)), "|", trim(olg_name(3, 0)), "|", &
        olg_strerror(olg_bad_mass), "|", trim(text)

contains

    subroutine show(label, numbers)
        character(*), intent(in) :: label
        complex(dp), intent(in) :: numbers(:)
        print "(2a, *(es26.17e3))", label, ":", numbers
    end subroutine

end program
